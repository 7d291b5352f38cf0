import { eventually } from '@moderato/testing';
import { randomUUID } from 'node:crypto';
import { archived } from '../backtest/runs';
import { HELD_TEXT, problem, SPAM_TEXT } from '../support/api';
import { auditCommand } from './audit-command';
import { PastEvents } from './past-events';

const MARCH = 'from=2020-03-01T00:00:00Z&to=2020-03-04T00:00:00Z';
const HOUR = 3600;
const withoutZeros = (figures) => Object.fromEntries(Object.entries(figures).filter(([, value]) => value));

export function transparency(platform) {
  const reportOf = async (site, query = '') =>
    (await site.admin.get(`admin/audit/transparency?${query}`)).body;
  let site;

  beforeAll(async () => {
    site = await platform.createSite();
    const past = new PastEvents(site.slug);
    past.comment(-2, 'hold').rule(1, 'visible');
    past.comment(1, 'hold').rule(2, 'spam').rule(50, 'visible');
    past.comment(2, 'hold').rule(3, 'hidden').undo(4).rule(12, 'visible');
    past.comment(3, 'publish').rule(4, 'hidden');
    past.comment(4, 'publish').rule(5, 'visible');
    past.comment(5, 'publish').rule(6, 'hidden', { ban_id: randomUUID() });
    past.comment(6, 'spam').rule(49, 'visible');
    past.comment(7, 'retry');
    past
      .comment(8, 'publish')
      .holdByReports(9)
      .resolve(10, 'upheld', 3)
      .resolve(11, 'reopened', 3)
      .resolve(51, 'dismissed', 3)
      .rule(51, 'visible');
    past.comment(72, 'publish');
    past.appeal(1, 3, 'rejected');
    past.appeal(20, 50, 'approved');
    // Backwards and twice, as topics may deliver them.
    await platform.publish(...past.all.toReversed(), ...past.all);
    await eventually(async () => {
      const stored = await platform.sql('SELECT FROM audit.events WHERE id = ANY ($1)', [
        past.all.map(({ id }) => id),
      ]);
      expect(stored).toHaveLength(past.all.length);
    });
  });

  it('counts each figure on its day, as its definition says', async () => {
    const { totals, days } = await reportOf(site, MARCH);

    expect(days.map(withoutZeros)).toEqual([
      {
        day: '2020-03-01',
        ...{
          automatic: 8,
          automatic_published: 4,
          automatic_held: 2,
          automatic_spam: 1,
          automatic_rejected: 1,
        },
        ...{ human: 6, human_published: 3, human_spam: 1, human_hidden: 2, human_with_ban: 1, undone: 1 },
        ...{ held_by_reports: 1, holds_published: 2, holds_removed: 1, median_seconds_to_ruling: 3 * HOUR },
        ...{ reversals: 1, reversals_removed: 1 },
        ...{
          appeals: 2,
          appeals_against_bans: 2,
          appeals_rejected: 1,
          median_seconds_to_appeal_answer: 2 * HOUR,
        },
      },
      { day: '2020-03-02' },
      {
        day: '2020-03-03',
        ...{ human: 3, human_published: 3, holds_published: 1, median_seconds_to_ruling: 42 * HOUR },
        ...{ reversals: 2, reversals_restored: 1, reversals_of_rulings: 1, reports_dismissed: 3 },
        ...{ appeals_approved: 1, median_seconds_to_appeal_answer: 30 * HOUR },
      },
    ]);
    expect(totals).toMatchObject({
      automatic: 8,
      human: 9,
      reversals: 3,
      reports_upheld: 0,
      median_seconds_to_ruling: 6.5 * HOUR,
    });
  });

  it('has the same figures as CSV, in cells that no spreadsheet takes for a formula', async () => {
    const { totals, days } = await reportOf(site, MARCH);
    const [{ headers, body }, command] = await Promise.all([
      site.admin.get(`admin/audit/transparency.csv?${MARCH}`),
      auditCommand(platform, site, 'transparency', '--csv', '--from', '2020-03-01', '--to', '2020-03-03'),
    ]);
    const [names, ...rows] = body
      .trimEnd()
      .split('\r\n')
      .map((line) => line.split(','));

    expect(headers['content-type']).toBe('text/csv; charset=utf-8');
    expect(rows).toEqual(
      [...days, { day: 'total', ...totals }].map((row) => names.map((name) => String(row[name] ?? ''))),
    );
    expect([names, rows].flat(2).filter((cell) => !/^(\w[\w.-]*)?$/.test(cell))).toEqual([]);
    expect(command.stdout).toBe(body);
  });

  it('counts live traffic, and purging changes nothing but the count of purges', async () => {
    const live = await platform.createSite();
    const author = { id: 'u1' };
    const [fine, held] = [await live.submit(undefined, { author }), await live.submit(HELD_TEXT)];
    await live.submit(SPAM_TEXT);
    await live.rule(held.body.id, { status: 'spam' });
    await live.server.put(`comments/${fine.body.id}`, { content: 'A fairer point.', author });
    await live.server.post(`comments/${fine.body.id}/report`, { author: { id: 'u2' } });
    const ban = await live.admin.post('admin/comments/ban', {
      user_id: 'u3',
      reason: 'Insults',
      duration_hours: 0,
    });
    await live.admin.post(`admin/comments/bans/${ban.body.id}/lift`, {});
    await archived(live, {
      ...{ comments: 3, edits: 1, automatic: 4, automatic_published: 2, human: 1, holds_removed: 1 },
      ...{ reports: 1, bans: 1, bans_permanent: 1, bans_lifted: 1, bans_automatic: 0 },
    });
    const { totals, days } = await reportOf(live);
    expect(days).toHaveLength(30);

    await live.admin.post('admin/comments/purge', { age_days: 0 });
    await archived(live, { ...totals, purged: 2 });
    await live.server.delete(`comments/${fine.body.id}?user_id=u1`);
    await archived(live, { ...totals, purged: 2, deleted_by_author: 1 });
  });

  it('adds up all sites, and keeps each to itself', async () => {
    const other = await platform.createSite();
    const past = new PastEvents(other.slug);
    past.comment(1, 'spam');
    await platform.publish(...past.all);

    await eventually(async () =>
      expect(withoutZeros((await reportOf(other, MARCH)).totals)).toEqual({
        automatic: 1,
        automatic_spam: 1,
      }),
    );
    expect(await reportOf(other, `${MARCH}&site=*`)).toMatchObject({
      sites: expect.arrayContaining([site.slug, other.slug]),
      totals: { automatic: 9, automatic_spam: 2 },
    });
    expect(await other.server.get('admin/audit/transparency')).toMatchObject(problem(403, 'forbidden'));
  });

  it.each([
    'from=yesterday',
    'from=0000-01-01T00:00:00Z',
    'from=2020-03-01T12:00',
    'from=2000-01-01T00:00:00Z',
    'from=2999-01-01T00:00:00Z',
    'to=',
    'from=2020-03-01T00:00:00Z&to=2020-03-01T00:00:00Z',
  ])('refuses ?%s', async (query) =>
    expect(await site.admin.get(`admin/audit/transparency?${query}`)).toMatchObject(
      problem(422, 'validation_failed'),
    ),
  );
}
