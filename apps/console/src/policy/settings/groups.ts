import type { FieldProps } from '../fields/field';

type Setting = [key: string, label: string, more?: Omit<FieldProps, 'path' | 'label'>];

const PREMODERATION: Record<string, string> = {
  off: 'Nobody',
  first_timers: 'First-time authors',
  on_failure: 'All, if detectors fail',
  all: 'Everyone',
};
const MAIL: Record<string, string> = {
  none: 'Nothing',
  held: 'Held comments',
  all: 'Held and published',
};
const UNLIMITED = { placeholder: 'No limit' };
const NEVER = { help: '0 is never.' };

/** The keys that most sites change. The rest are in the YAML. */
export const GROUPS: { title: string; description: string; settings: Setting[] }[] = [
  {
    title: 'Thresholds',
    description: 'A spam score runs from 0 to 1. Above a threshold, a comment gets that verdict.',
    settings: [
      ['thresholds.hold', 'Hold above'],
      ['thresholds.spam', 'Spam above'],
      ['thresholds.reject', 'Reject above'],
    ],
  },
  {
    title: 'Authors',
    description: 'Who waits for a moderator, and who has earned trust.',
    settings: [
      ['premoderation.mode', 'Premoderate', { nameOf: (mode) => PREMODERATION[mode] }],
      ['premoderation.approved_needed', 'First-time until', { help: 'This many visible comments.' }],
      ['history.trust_after', 'Trust after'],
      ['history.hold_after_spam', 'Hold an author after'],
      ['strikes.ban_after', 'Ban after'],
      ['reports.hold_after', 'Hold a comment after', { help: 'Reports by verified people.' }],
    ],
  },
  {
    title: 'Limits',
    description: 'How long, how often and how late.',
    settings: [
      ['content.min_length', 'Fewest characters'],
      ['content.max_length', 'Most characters'],
      ['rate_limit.comments_per_minute', 'Comments a minute', UNLIMITED],
      ['age.hold_after_days', 'Hold after days', NEVER],
      ['age.close_after_days', 'Close after days', NEVER],
      ['rate_limit.reports_per_hour', 'Reports an hour', UNLIMITED],
    ],
  },
  {
    title: 'The comment box',
    description: 'Where it may stand, and what it asks of a visitor.',
    settings: [
      ['browser.origins', 'Allowed origins', { help: 'Such as `https://blog.example`.' }],
      ['form.min_seconds', 'Seconds before posting'],
      ['form.proof_of_work', 'Proof of work'],
      ['browser.anonymous', 'Allow guests', { help: '' }],
      ['form.require_name', 'Require a name'],
      ['form.require_email', 'Require an e-mail address'],
      ['form.forced_preview', 'Require a preview'],
      ['form.honeypot', 'Honeypot field'],
      ['form.refuse_duplicates', 'Refuse duplicates'],
    ],
  },
  {
    title: 'Mail',
    description: 'What moderators, authors and readers are told.',
    settings: [
      ['notifications.mail', 'Mail moderators about', { help: '', nameOf: (mail) => MAIL[mail] }],
      ['notifications.moderators', 'More recipients'],
      ['notifications.terms_url', 'Address of your terms'],
      ['notifications.owner', 'Mail the target’s owner', { help: '' }],
      ['notifications.subscriptions', 'Let readers subscribe', { help: '' }],
      ['notifications.statements', 'Send statements of reasons', { help: '' }],
    ],
  },
  {
    title: 'Keeping',
    description: 'In days. What is older is deleted, and cannot be brought back.',
    settings: [
      ['purge.after_days', 'Purge unpublished after', { placeholder: 'Never', help: '' }],
      ['retention.ip_days', 'Keep IP addresses for', { placeholder: 'For good', help: '' }],
      ['retention.archive_days', 'Keep archived texts for', { placeholder: 'For good', help: '' }],
    ],
  },
];
