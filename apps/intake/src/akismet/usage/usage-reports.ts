import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { given } from '../../commenters/person';
import { failure, json, type Answer } from '../protocol/answers';
import { isOn, type Call } from '../protocol/call';
import { OUTCOMES, Usage, type Counts } from './usage';

const DAY_MS = 86_400_000;
const PERIOD_DAYS = new Map([
  ['60-days', 60],
  ['6-months', 183],
]);
const ALL_DAYS = 36_500;
const CSV_HEADER = 'Site,Total API Calls,Spam,Ham,Missed Spam,False Positives,Is Revoked';

const thisMonth = () => new Date().toISOString().slice(0, 7);

const blogsOptions = z.object({
  month: z
    .string()
    .regex(/^[12]\d{3}-(0[1-9]|1[0-2])$/, 'Expected YYYY-MM')
    .default(thisMonth),
  filter: z.string().toLowerCase().default(''),
  format: z.enum(['json', 'csv']).default('json'),
  order: z.enum(['total', ...OUTCOMES]).default('total'),
  limit: z.coerce.number().int().min(1).default(500),
  offset: z.coerce.number().int().min(0).default(0),
});

/** The protocol's account pages. There is no plan, and so no limit. */
@Injectable()
export class UsageReports {
  constructor(private readonly usage: Usage) {}

  async limit({ site, field }: Call): Promise<Answer> {
    const { spam, ham } = sumOf(await this.usage.byBlog(site.slug, `${thisMonth()}-01`, '1 month'));
    const extended = isOn(field, 'extended') && { notice_level: 'NOTICE_NONE', upgrade: null };
    return json({ limit: 'none', usage: spam + ham, percentage: 0, throttled: false, ...extended });
  }

  async blogs({ site, field }: Call): Promise<Answer> {
    const names = Object.keys(blogsOptions.shape);
    const { data, error } = blogsOptions.safeParse(
      Object.fromEntries(names.map((name) => [name, given(field(name)) ?? undefined])),
    );
    if (error)
      return failure(`Invalid field: ${String(error.issues[0]?.path[0])}.`, error.issues[0]?.message ?? '');

    const { month, filter, format, order, limit, offset } = data;
    const blogs = (await this.usage.byBlog(site.slug, `${month}-01`, '1 month'))
      .filter(({ blog }) => blog.toLowerCase().includes(filter))
      .map((counts) => ({ ...counts, total: counts.spam + counts.ham }))
      .sort((one, other) => other[order] - one[order]);
    // Akismet sends these numbers as strings.
    const rows = blogs.slice(offset, offset + limit).map((counts) => ({
      site: counts.blog,
      api_calls: String(counts.total),
      ...Object.fromEntries(OUTCOMES.map((outcome) => [outcome, String(counts[outcome])])),
      is_revoked: false,
    }));
    if (format === 'json') return json({ [month]: rows, limit, offset, total: blogs.length });
    const title = `Active sites for ${site.slug} during ${month} (limit:${limit} / offset:${offset} / total:${blogs.length})`;
    const lines = [title, CSV_HEADER, ...rows.map((row) => Object.values(row).map(String).map(cell).join())];
    return { body: lines.join('\n'), headers: { 'content-type': 'text/csv; charset=utf-8' } };
  }

  /** For WordPress's settings page. */
  async statistics({ site, field }: Call): Promise<Answer> {
    const days = PERIOD_DAYS.get(field('from') ?? '') ?? ALL_DAYS;
    const firstDay = new Date(Date.now() - (days - 1) * DAY_MS).toISOString().slice(0, 10);
    const counts = sumOf(await this.usage.byBlog(site.slug, firstDay, `${days} days`));
    const wrong = (counts.missed_spam + counts.false_positives) / Math.max(1, counts.spam + counts.ham);
    return json({ ...counts, accuracy: (100 * Math.max(0, 1 - wrong)).toFixed(2), time_saved: 0 });
  }
}

function sumOf(blogs: Counts[]): Counts {
  const sums = OUTCOMES.map((outcome) => [outcome, blogs.reduce((sum, blog) => sum + blog[outcome], 0)]);
  return Object.fromEntries(sums) as Counts;
}

/** A host's name may begin as a spreadsheet's formula does. */
function cell(text: string): string {
  const inert = /^[=+\-@]/.test(text) ? `'${text}` : text;
  return /[",]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}
