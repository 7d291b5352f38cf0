import { excerpt } from '@moderato/text';
import type { Payload } from './payloads';
import { summaryOf, type Summary } from './summary';

export const WEBHOOK_KINDS = ['standard', 'slack', 'discord'] as const;
export type WebhookKind = (typeof WEBHOOK_KINDS)[number];

/** Within Discord's 2,000, even if every character counts as two. */
const MAX_DETAILS = 900;
const SLACK_TEXT_LIMIT = 3000;
const SLACK_ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };
const DISCORD_SUPPRESS_EMBEDS = 4;

export function bodyFor(kind: WebhookKind, site: string, timestamp: string, payload: Payload): string {
  if (kind === 'standard') return JSON.stringify({ type: payload.type, timestamp, site, data: payload.data });
  const { headline, details } = summaryOf(site, payload);
  const summary = { headline, details: excerpt(defanged(details), MAX_DETAILS) };
  return JSON.stringify(kind === 'slack' ? forSlack(summary) : forDiscord(summary));
}

/** No client can turn what is left into a link, or into an invitation card. */
function defanged(text: string): string {
  return text.replaceAll('://', '[://]').replace(/\.(?=\p{L}{2,24}\/)/gu, '[.]');
}

/** `text` is parsed as markup, so users' words go only into a `plain_text` block. */
function forSlack({ headline, details }: Summary) {
  const escaped = details.replace(/[&<>]/g, (character) => SLACK_ENTITIES[character] ?? '');
  const fitting = escaped.slice(0, SLACK_TEXT_LIMIT).replace(/&\w*$/, '').toWellFormed();
  return {
    text: headline,
    blocks: [
      { type: 'section', text: { type: 'mrkdwn', text: `*${headline}*`, verbatim: true } },
      { type: 'section', text: { type: 'plain_text', text: fitting, emoji: false } },
    ],
    unfurl_links: false,
    unfurl_media: false,
  };
}

/** Nothing is markup inside a code block, and without a backtick nothing can end it. */
function forDiscord({ headline, details }: Summary) {
  return {
    content: `**${headline}**\n\`\`\`text\n${details.replaceAll('`', 'ˋ')}\n\`\`\``,
    allowed_mentions: { parse: [] },
    flags: DISCORD_SUPPRESS_EMBEDS,
  };
}
