import { eventually } from '@moderato/testing';
import { clientFor, problem } from '../support/api';

export const ORIGIN = 'https://blog.example';
export const TERMS = { reason: 'Insults', duration_hours: 24 };
export const APPEAL = 'comments/unban-request';

/** A site with the calls that the tests of bans, strikes and appeals share. */
export async function siteWithBans(platform, policy = {}) {
  const site = await platform.createSite({
    browser: { origins: [ORIGIN] },
    rate_limit: { comments_per_minute: null },
    ...policy,
  });
  const submitAs = (author, text = 'Hi.') => site.submit(text, { author: { name: 'Reader', ...author } });
  const read = async (path) => (await site.admin.get(`admin/comments/${path}`)).body;
  return {
    ...site,
    submitAs,
    read,
    async ban(fields, query = '') {
      const { status, body } = await site.admin.post(`admin/comments/ban${query}`, { ...TERMS, ...fields });
      expect([status, body.detail]).toEqual([201, undefined]);
      return body;
    },
    async commentsBy(author, count) {
      const answers = await Promise.all(Array.from({ length: count }, () => submitAs(author)));
      return answers.map(({ body }) => body.id);
    },
    async hide(...ids) {
      for (const id of ids) expect((await site.rule(id, { status: 'hidden' })).status).toBe(200);
    },
    shows: (path, expected) => eventually(async () => expect(await read(path)).toMatchObject(expected)),
    refuses: (author) =>
      eventually(async () => expect(await submitAs(author)).toMatchObject(problem(403, 'banned'))),
    takes: (author) => eventually(async () => expect((await submitAs(author)).body.status).toBe('visible')),
    pageAt: (ip, token) =>
      clientFor(platform.url, { site: site.slug, token, headers: { origin: ORIGIN, 'x-forwarded-for': ip } }),
    resolve: (id, resolution) => site.admin.post(`admin/comments/unban-requests/${id}/resolve`, resolution),
  };
}

/** Collects the `data` of what is published on a topic. */
export function listenTo(platform, topic) {
  const heard = [];
  let consumer;
  beforeAll(async () => {
    const handle = async (records) => void heard.push(...records.map(({ value }) => JSON.parse(value).data));
    consumer = await platform.transport.subscribe({ group: `test.${topic}`, topics: [topic], handle });
  });
  afterAll(() => consumer.stop());
  return heard;
}
