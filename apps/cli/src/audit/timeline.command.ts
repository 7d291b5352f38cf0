import type { TimelineEntry } from '@moderato/audit';
import type { Page } from '@moderato/http';
import { UserError } from '@moderato/settings';
import { oneLine } from '@moderato/text';
import { Option, type Command } from 'commander';
import { AdminClient } from '../admin/admin-client';
import { wholeNumber } from '../options';
import { auditQuery, auditSubcommand, type AuditOptions } from './audit-options';
import { withProgress, type ShowProgress } from './progress';

interface TimelineOptions extends AuditOptions {
  comment?: string;
  author?: string;
  staff?: string;
  type?: string;
  limit: number;
}

export function timelineCommand(): Command {
  return auditSubcommand(
    'timeline',
    'tell who did what, when and why: on the site, or of one comment or person',
  )
    .addOption(new Option('--comment <id>', 'of this comment').conflicts(['author', 'staff']))
    .addOption(new Option('--author <id>', 'of the author with this id').conflicts('staff'))
    .option('--staff <id>', "of this staff account, or of a name that was sent with the operator's token")
    .option('--type <type>', 'only such events, as in site.configured')
    .option('--limit <count>', 'at most this many events', wholeNumber(1, 100_000), 1000)
    .action(timeline);
}

async function timeline(options: TimelineOptions): Promise<void> {
  const { items, total } = await withProgress('events', (show) => fetchEntries(options, show));
  if (options.json) {
    console.log(JSON.stringify({ items, total }));
    return;
  }

  for (const { time, subject, type, summary } of options.comment === undefined ? items.reverse() : items) {
    const which = options.comment === undefined && type.startsWith('comment.') ? `  [${subject}]` : '';
    console.log(`${time}  ${oneLine(summary)}${which}`);
  }
  if (total === 0) console.error('The archive has no such events.');
  if (items.length < total)
    console.error(`That is ${items.length} of ${total} events. See --limit, --from and --to.`);
}

async function fetchEntries(
  options: TimelineOptions,
  show: ShowProgress,
): Promise<Pick<Page<TimelineEntry>, 'items' | 'total'>> {
  const path = `${pathOf(options)}?${auditQuery(options, { type: options.type })}`;
  const client = new AdminClient(options.url);
  // By id, since events that arrive meanwhile push others onto the next page.
  const entries = new Map<string, TimelineEntry>();
  for (let page = 1; ; page++) {
    const { items, total, page_size } = await client.call<Page<TimelineEntry>>('GET', `${path}&page=${page}`);
    for (const entry of items) entries.set(entry.id, entry);
    show(entries.size, Math.min(total, options.limit));
    if (items.length < page_size || entries.size >= options.limit)
      return { items: [...entries.values()].slice(0, options.limit), total };
  }
}

function pathOf({ comment, author, staff }: TimelineOptions): string {
  if (comment !== undefined) return `comments/${segmentOf(comment)}/timeline`;
  if (author !== undefined) return `audit/timeline/authors/${segmentOf(author)}`;
  return staff === undefined ? 'audit/timeline' : `audit/timeline/staff/${segmentOf(staff)}`;
}

/** In a URL, these would lead to another route. */
function segmentOf(id: string): string {
  if (/^\.{0,2}$/.test(id)) throw new UserError(`"${id}" is not an id that can be looked up.`);
  return encodeURIComponent(id);
}
