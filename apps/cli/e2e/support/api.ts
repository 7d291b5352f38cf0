import { uniqueName } from '@moderato/testing';
import { createHmac } from 'node:crypto';

export const OPERATOR_TOKEN = 'operator-token-for-tests';

/** In place of the model, so that a test of something else knows each score, whatever the model has learned. */
const FIXED_RULES = {
  filters: {
    model: null,
    campaigns: null,
    heuristics: { keywords: ['buy now', 'casino', 'click here', 'free money', 'viagra'] },
  },
  thresholds: { hold: 0.5, spam: 0.7 },
};

/** A document that names no preset gets the fixed rules. */
export function withFixedRules(document) {
  if (document.preset) return document;
  const over = (key) => ({ [key]: { ...FIXED_RULES[key], ...document[key] } });
  return { ...document, ...over('filters'), ...over('thresholds') };
}

/** Texts that the fixed rules hold, and mark as spam. */
export const HELD_TEXT = 'Try this casino, and click here: https://a.example/win';
export const SPAM_TEXT = 'Buy now: casino, viagra and free money at https://a.example/win';

/** A client for an instance. A string or a buffer goes out as it is; anything else as JSON. */
export function clientFor(base, { token, site, headers: always } = {}) {
  async function call(method, path, body, headers) {
    const url = new URL(path.startsWith('/') ? path : `/api/v1/${path}`, base);
    if (site && !url.searchParams.has('site')) url.searchParams.set('site', site);
    const response = await fetch(url, {
      method,
      headers: {
        ...(token && { authorization: `Bearer ${token}` }),
        ...(body !== undefined && { 'content-type': 'application/json' }),
        ...always,
        ...headers,
      },
      body: typeof body === 'string' || Buffer.isBuffer(body) ? body : JSON.stringify(body),
    });
    const text = await response.text();
    const isJson = response.headers.get('content-type')?.match(/[/+]json\b/);
    return {
      status: response.status,
      headers: Object.fromEntries(response.headers),
      body: isJson ? JSON.parse(text) : text,
    };
  }
  const withBody = (method) => (path, body, headers) => call(method, path, body, headers);
  return {
    call,
    get: (path, headers) => call('GET', path, undefined, headers),
    post: withBody('POST'),
    put: withBody('PUT'),
    patch: withBody('PATCH'),
    delete: withBody('DELETE'),
  };
}

/** A token of single sign-on, made as a site with no JWT library would. */
export function ssoToken(secret, claims, header = { alg: 'HS256', typ: 'JWT' }) {
  const signed = [header, { exp: Math.floor(Date.now() / 1000) + 600, ...claims }]
    .map((part) => Buffer.from(JSON.stringify(part)).toString('base64url'))
    .join('.');
  return `${signed}.${createHmac('sha256', secret).update(signed).digest('base64url')}`;
}

export const PASSWORD = 'four quiet orange lanterns';

export const tokenIn = (link) => link.split('#token=')[1];

/** A client with the session that an answer began, and what the answer says of it. */
export function clientSignedInBy(base, answer, site) {
  expect(answer).toMatchObject({ status: 200 });
  const [cookie] = answer.headers['set-cookie'].split(';');
  const { account, id: sessionId } = answer.body;
  return { ...clientFor(base, { site, headers: { cookie } }), ...account, sessionId, cookie };
}

/** A comment by an author of its own, so that no rate limit gets in the way. */
export function newComment(content = 'A fair point, well made.', changes = {}) {
  return {
    target_type: 'article',
    target_id: '1',
    content,
    author: { name: uniqueName('reader') },
    ...changes,
  };
}

/** A new site, and a client for each kind of caller. With only a `preset` in its fields, it is left as created. */
export async function createSite(base, policy, fields = {}) {
  const slug = uniqueName('site');
  const admin = clientFor(base, { token: OPERATOR_TOKEN, site: slug });
  const created = await admin.post('admin/sites', { slug, ...fields });
  expect(created.status).toBe(201);
  const server = clientFor(base, { token: created.body.api_key });
  const site = {
    ...created.body,
    admin,
    server,
    visitor: clientFor(base, { site: slug }),
    signedIn: (claims, headers) =>
      clientFor(base, { token: ssoToken(created.body.sso_secret, claims), site: slug, headers }),
    /** A signed-in client, with the account's `id`, `name` and `email`. A known address keeps its account. */
    async staff(role, { email = `${uniqueName(role)}@staff.example`, name } = {}) {
      const { link } = (await admin.post('admin/staff/invitations', { email, role })).body;
      const answer = { token: tokenIn(link), name, password: PASSWORD };
      return clientSignedInBy(base, await clientFor(base).post('auth/invitation/accept', answer), slug);
    },
    submit: (content, changes, headers) => server.post('comments', newComment(content, changes), headers),
    statusOf: async (id) => (await server.get(`comments/${id}`)).body.status,
    thread: async (query = '') => (await server.get(`comments?target_type=article&target_id=1${query}`)).body,
    rule: (id, ruling) => admin.patch(`admin/comments/${id}/status`, ruling),
    /** Resolves once the policy has had the second that it may take to spread. */
    async setPolicy(document) {
      expect(await admin.put(`admin/sites/${slug}/policy`, withFixedRules(document))).toMatchObject({
        status: 200,
      });
      await spreads.get(base)?.(slug);
    },
  };
  const { preset, moderators } = fields;
  if (policy ?? !preset)
    await site.setPolicy({ ...(moderators && { notifications: { moderators } }), ...policy });
  return site;
}

/** For each instance, how to wait until a site's latest change has reached intake. */
export const spreads = new Map();

export function problem(status, code, members = {}) {
  return {
    status,
    headers: { 'content-type': expect.stringContaining('application/problem+json') },
    body: { status, code, ...members },
  };
}
