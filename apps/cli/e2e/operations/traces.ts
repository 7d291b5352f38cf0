import { eventually } from '@moderato/testing';
import { randomBytes } from 'node:crypto';

const [SUBMITTED, SCORED, DECIDED] = ['comment.submitted', 'comment.scored', 'comment.decided'];

export const newTrace = () => ({ traceparent: `00-${randomBytes(16).toString('hex')}-00f067aa0ba902b7-01` });

export function traces(platform) {
  const TRACED = "SELECT type FROM audit.events WHERE event ->> 'traceparent' = $1";
  const typesIn = async ({ traceparent }) =>
    (await platform.sql(TRACED, [traceparent])).map(({ type }) => type);
  const carries = (trace, types) =>
    eventually(async () => expect((await typesIn(trace)).sort()).toEqual(types.toSorted()));
  const newSite = (policy) => platform.createSite({ rate_limit: { comments_per_minute: null }, ...policy });
  const by = (id) => ({ author: { id } });

  it("goes from each request to its own comment's events, though they share batches", async () => {
    const site = await newSite();
    const given = Array.from({ length: 20 }, newTrace);
    const answers = await Promise.all(given.map((trace) => site.submit(undefined, {}, trace)));
    for (const trace of given) await carries(trace, [SUBMITTED, SCORED, DECIDED]);
    const subjects = await platform.sql(
      "SELECT DISTINCT subject, event ->> 'traceparent' AS traceparent FROM audit.events WHERE subject = ANY ($1)",
      [answers.map(({ body }) => body.id)],
    );
    expect(new Set(subjects)).toEqual(
      new Set(answers.map(({ body }, at) => ({ subject: body.id, ...given[at] }))),
    );
  });

  it('is started for a request that brings a broken one', async () => {
    const { id } = (await (await newSite()).submit(undefined, {}, { traceparent: 'ada@example.org' })).body;
    const first = "SELECT event ->> 'traceparent' AS traceparent FROM audit.events WHERE subject = $1";
    const started = await eventually(async () => {
      const [row] = await platform.sql(first, [id]);
      expect(row.traceparent).toMatch(/^00-[\da-f]{32}-[\da-f]{16}-00$/);
      return row;
    });
    await carries(started, [SUBMITTED, SCORED, DECIDED]);
  });

  it('follows a ruling to the ban that it brings, and a ban to the comments that it removes', async () => {
    const site = await newSite({ strikes: { ban_after: 1 } });
    const [ruling, ban] = [newTrace(), newTrace()];
    const { id } = (await site.submit(undefined, by('u1'))).body;
    await site.submit(undefined, by('u2'));
    const terms = { user_id: 'u2', reason: 'Insults', duration_hours: 1, remove_comments: true };
    await Promise.all([
      site.admin.patch(`admin/comments/${id}/status`, { status: 'hidden' }, ruling),
      site.admin.post('admin/comments/ban', terms, ban),
    ]);
    await carries(ruling, [DECIDED, 'ban.changed']);
    await carries(ban, ['ban.changed', DECIDED]);
  });

  it('follows a deletion to the replies, and an erasure to its close', async () => {
    const site = await newSite();
    const [deletion, erasure] = [newTrace(), newTrace()];
    const { id } = (await site.submit(undefined, by('u1'))).body;
    await site.submit(undefined, { ...by('u2'), parent_id: id });
    await site.admin.post('admin/comments/delete', { ids: [id] }, deletion);
    await carries(deletion, ['comment.deleted', 'comment.deleted']);

    await site.submit(undefined, by('u3'));
    expect((await site.admin.post('admin/audit/erasures', { user_id: 'u3' }, erasure)).status).toBe(202);
    await eventually(async () => expect(await typesIn(erasure)).toContain('erasure.closed'), 50_000);
    const strays =
      "SELECT type FROM audit.events WHERE type LIKE 'erasure.%' AND event ->> 'traceparent' IS DISTINCT FROM $1";
    expect(await platform.sql(strays, [erasure.traceparent])).toEqual([]);
  });
}
