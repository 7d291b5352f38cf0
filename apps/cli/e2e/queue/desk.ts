import { createEvent } from '@moderato/events';
import { aComment, eventually } from '@moderato/testing';
import { randomUUID } from 'node:crypto';

export const MODERATOR = { kind: 'operator', name: 'Moderator' };
const UNLIMITED = { comments_per_minute: null, reports_per_hour: null };

/** A site, with short ways to do what its readers and moderators do. */
export async function openDesk(platform, policy = {}) {
  const site = await platform.createSite({ rate_limit: UNLIMITED, ...policy });
  const get = async (path) => (await site.admin.get(`admin/comments${path}`)).body;
  const event = (type, data) =>
    createEvent('test', type, { site: site.slug, subject: data.comment_id, data });
  const desk = {
    ...site,
    get,
    event,
    async write(text = 'A fair point.', author = 'u1', changes = {}) {
      const answer = await site.submit(text, { author: author.name ? author : { id: author }, ...changes });
      expect(answer.status).toBe(201);
      return answer.body.id;
    },
    edit: async (id, content, author = 'u1') =>
      (await site.server.put(`comments/${id}`, { content, author: { id: author } })).body,
    async report(id, ...reporters) {
      for (const reporter of reporters) {
        const body = { author: { id: reporter }, reason: `Rude, says ${reporter}` };
        expect((await site.server.post(`comments/${id}/report`, body)).status).toBe(201);
      }
    },
    act: (id, path, body = {}, headers = {}) =>
      site.admin.post(`admin/comments/${id}/${path}`, body, headers),
    bulk: async (action, items, more) =>
      (await site.admin.post('admin/comments/bulk', { action, items, ...more })).body,
    ids: async (query) => (await get(`?${query}`)).items.map(({ id }) => id),
    recordOf: async (user) => (await get(`/author-history?user_id=${user}`)).record,
    becomes: (id, expected) => eventually(async () => expect(await get(`/${id}`)).toMatchObject(expected)),
    purge: async (request) =>
      (await site.admin.post('admin/comments/purge', { age_days: 0, ...request })).body.items.map(
        ({ id }) => id,
      ),
    async eventsOf(id, type) {
      return (await get(`/${id}/timeline`)).items.filter((each) => each.type === type);
    },

    // For orders of arrival that no request can bring about.
    scored(comment_id, changes = {}) {
      const { revision = 1, content = 'A fair point.', ...rest } = changes;
      const edit = revision > 1 ? { at: new Date().toISOString(), by: MODERATOR } : null;
      const comment = aComment(content, {
        comment_id,
        revision,
        edit,
        author_id: 'u1',
        policy_version: 2,
        ...rest,
      });
      const personal = { ...comment.personal, masked: null, evidence: [] };
      return event('comment.scored', { ...comment, sequence: 2, reports: [], worker: 'test', personal });
    },
    reported: (comment_id, reporter_id, changes) =>
      event('comment.reported', {
        ...{ comment_id, revision: 1, report_id: randomUUID(), reporter_id, is_trusted: true },
        personal: { reason: null },
        ...changes,
      }),
    /** With one partition, the service is past every earlier report once it has stored this one. */
    async passReports() {
      const id = await desk.write('A marker.', 'marker');
      await platform.publish(desk.reported(id, 'marker'));
      await desk.becomes(id, { reports: 1 });
    },
    /** Likewise, the archive has every earlier decision once it has this one. */
    async passDecisions() {
      const id = await desk.write('A marker.', 'marker');
      await eventually(async () => expect(await desk.eventsOf(id, 'comment.decided')).toHaveLength(1));
    },
    historyOf: async (id) =>
      (
        await platform.sql(
          `SELECT revision || '.' || sequence || ' ' || status AS step FROM decision.decisions
           WHERE comment_id = $1 ORDER BY revision, sequence`,
          [id],
        )
      ).map(({ step }) => step),
    /** Resolves once the service has stored what came ahead of a comment's decision. */
    awaited: (id, condition) =>
      eventually(async () =>
        expect(
          await platform.sql(`SELECT FROM decision.cases WHERE id = $1 AND ${condition}`, [id]),
        ).toHaveLength(1),
      ),
  };
  return desk;
}
