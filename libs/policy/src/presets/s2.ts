import type { Preset } from './preset';

export const s2: Preset = {
  form: { require_name: true, require_email: true, question: 'arithmetic' },
  filters: { links: { use: 'links', bare_domains: false }, akismet: { use: 'akismet' } },
  combine: {
    method: 'table',
    table: [
      {
        detector: ['spam', 'blatant', 'failed', 'disabled'],
        rule: 'has_link',
        action: 'reject',
        reason: 'A comment with a link is refused unless the detector calls it ham.',
        refusal: {
          code: 'links_not_allowed',
          detail: 'Remove the links from the comment, and send it again.',
        },
      },
      { detector: ['blatant'], action: 'reject', reason: 'The detector calls it blatant spam.' },
      { detector: ['spam'], action: 'hold', reason: 'The detector calls it spam.' },
      {
        detector: ['ham'],
        rule: 'has_link',
        action: 'hold',
        reason: 'A comment with a link waits for a moderator.',
      },
      {
        detector: ['ham'],
        rule: 'html_tag',
        action: 'hold',
        reason: 'A comment with HTML waits for a moderator.',
      },
    ],
  },
  notifications: { mail: 'all' },
};
