import { eventually } from '@moderato/testing';
import { clientFor, newComment } from '../support/api';
import { ORIGIN } from '../support/browser-form';

export const TARGET = 'target_type=article&target_id=1';

export const times = (count, work) => Promise.all(Array.from({ length: count }, (_, at) => work(at)));
export const statusesOf = (answers) => answers.map(({ status }) => status).sort();
export const textsOf = (comments) => comments.map(({ content }) => content);

/** What one person can do, through whichever client stands for them. */
function personWith(client, { query = '', author } = {}) {
  const to = (path) => `${path}${path.includes('?') ? '&' : '?'}${query}`;
  const send = (content, changes, headers) =>
    client.post('comments', newComment(content, { author, ...changes }), headers);
  const read = async (path) => (await client.get(to(path))).body;
  return {
    ...client,
    send,
    read,
    write: async (content, parent_id) => (await send(content, { parent_id })).body.id,
    edit: (id, content, headers) => client.put(to(`comments/${id}`), { content }, headers),
    remove: (id) => client.delete(to(`comments/${id}`)),
    react: (id, type = 'like') => client.post(to(`comments/${id}/react`), { type }),
    unreact: (id) => client.delete(to(`comments/${id}/react`)),
    report: (id, reason) => client.post(to(`comments/${id}/report`), { reason }),
    list: (more = '') => read(`comments?${TARGET}${more}`),
    threads: (more = '') => read(`comments/threads?${TARGET}${more}`),
    count: async () => (await read(`comments/counts?${TARGET}`)).items[0].count,
  };
}

/** A site that is open to browsers, with a way to be each kind of commenter. */
export async function community(platform, policy = {}) {
  const site = await platform.createSite({ ...policy, browser: { origins: [ORIGIN], ...policy.browser } });
  let addresses = 0;
  const from = (ip = `192.0.2.${++addresses}`) => ({ origin: ORIGIN, 'x-forwarded-for': ip });
  const guest = ({ token, ip } = {}) =>
    personWith(clientFor(platform.url, { site: site.slug, token, headers: from(ip) }), {
      author: { name: 'Guest' },
    });
  const inIntake = (id, status) => eventually(async () => expect(await site.statusOf(id)).toBe(status));
  return {
    ...site,
    guest,
    inIntake,
    member: (sub, claims, ip) => personWith(site.signedIn({ sub, ...claims }, from(ip))),
    byKey: (id, role) =>
      personWith(site.server, { query: `user_id=${id}&user_role=${role ?? ''}`, author: { id, role } }),
    /** An anonymous author who has come back with the token of their first comment. */
    async regular({ text, ip } = {}) {
      const { id, commenter_token: token } = (await guest({ ip }).send(text, { target_id: 'earlier' })).body;
      return { ...guest({ token, ip }), first: id };
    },
    async ruleAndSpread(id, status) {
      expect((await site.rule(id, { status })).status).toBe(200);
      await inIntake(id, status);
    },
    eventsOf: async (id, type) =>
      (await site.admin.get(`admin/comments/${id}/timeline`)).body.items
        .filter((event) => event.type === type)
        .map(({ data }) => data),
    async ban(fields) {
      const terms = { reason: 'Insults', duration_hours: 24, ...fields };
      const { status, body } = await site.admin.post('admin/comments/ban', terms);
      expect(status).toBe(201);
      const known = `SELECT FROM intake.known_bans JOIN decision.known_bans USING (ban_id) WHERE ban_id = $1`;
      await eventually(async () => expect(await platform.sql(known, [body.id])).toHaveLength(1));
      return body;
    },
  };
}
