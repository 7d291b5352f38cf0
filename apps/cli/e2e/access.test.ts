import { randomUUID } from 'node:crypto';
import { BODIES } from './access/bodies';
import { callersOf, signInAgain } from './access/callers';
import { RIGHTS } from './access/rights';
import { servedRoutes, shapeOf } from './access/served-routes';
import { clientFor } from './support/api';
import { onBothTransports } from './support/platform';

const ROUTES = Object.keys(RIGHTS);
const WILDCARDS = { 'OPTIONS *': 'comments', 'GET /api/docs/assets/*': '/api/docs/assets/swagger-ui.css' };

onBothTransports(
  (platform) => {
    let site, other, callers, belongings;

    beforeAll(async () => {
      [, WILDCARDS['GET /assets/*']] = /src="(.+?)"/.exec((await platform.anyone.get('/')).body);
      const policy = { browser: { origins: [platform.url] } };
      [site, other] = await Promise.all([platform.createSite(policy), platform.createSite(policy)]);
      callers = await callersOf(platform, site, other);

      const author = { id: 'u2' };
      const made = [
        await site.submit(undefined, { author }),
        await site.admin.post('admin/comments/ban', { user_id: 'u2', reason: 'Insults', duration_hours: 1 }),
        await site.server.post('comments/unban-request', { author, message: 'I am sorry for what I wrote.' }),
        await site.admin.post(`admin/sites/${site.slug}/keys`),
        await site.admin.post('admin/staff/invitations', { email: 'invited@staff.example', role: 'auditor' }),
        await site.admin.post('admin/webhooks', { url: `${platform.url}/nowhere`, events: ['comment.held'] }),
      ];
      expect(made).toMatchObject(made.map(() => ({ status: 201, body: { id: expect.any(String) } })));
      belongings = [...made.map(({ body }) => body.id), callers.moderator.id];
    });

    async function call(route, name, { slug = site.slug, id = randomUUID(), body, query = {} } = {}) {
      const [method, template] = route.split(' ');
      const path = (WILDCARDS[route] ?? template).replace(
        /{(\w+)}/g,
        (_, part) => ({ slug, id, delivery_id: id })[part] ?? 'a',
      );
      const client = clientFor(platform.url, { headers: { origin: platform.url, ...callers[name].headers } });
      const answer = await client.call(
        method,
        `${path}?${new URLSearchParams({ site: slug, ...query })}`,
        body,
      );
      if (answer.headers['set-cookie']) await signInAgain(platform, callers[name]);
      return answer;
    }

    /** Without a body and with an id that names nothing, most who get in get a 404 or a 422, and change nothing. */
    function outcomeOf({ status, body }) {
      if ((status >= 500 && body.code) || /no such route/.test(body.detail)) return body.detail;
      return status === 401 || status === 403 ? 'refused' : 'let in';
    }

    it('has every route in its table, and no other', async () => {
      expect((await servedRoutes(platform)).sort()).toEqual(ROUTES.map(shapeOf).sort());
    });

    it.each(ROUTES)('opens %s to its callers alone', async (route) => {
      const names = Object.keys(callers);
      const answers = await Promise.all(names.map((name) => call(route, name)));
      expect(names.map((name, at) => `${name}: ${outcomeOf(answers[at])}`)).toEqual(
        names.map((name) => `${name}: ${RIGHTS[route].includes(name) ? 'let in' : 'refused'}`),
      );
    });

    it.each(ROUTES.filter((route) => route.includes('{id}')))(
      "takes another site's id for an unknown one in %s",
      async (route) => {
        for (const name of ['otherAdmin', 'otherKey', 'otherMember']) {
          const query = name === 'otherKey' ? { user_id: 'u2', user_role: 'admin' } : {};
          const tryId = (id) => call(route, name, { slug: other.slug, id, body: BODIES[route], query });
          const [unknown, ...foreign] = await Promise.all([undefined, ...belongings].map(tryId));
          expect([name, unknown.body.errors]).toEqual([name, undefined]);
          expect([name, ...foreign.map(({ status }) => status)]).toEqual([
            name,
            ...foreign.map(() => unknown.status),
          ]);
          expect(JSON.stringify(foreign)).not.toContain(site.slug);
        }
      },
    );

    it('shows with ?site=* the sites that the caller has, and no other', async () => {
      const shown = async (route, name) =>
        JSON.stringify((await call(route, name, { query: { site: '*' } })).body);
      for (const name of ['auditor', 'operatorAccount'])
        expect(await shown('GET admin/comments/bans', name)).toContain(belongings[1]);
      const anyOfOurs = new RegExp([site.slug, ...belongings].join('|'));
      for (const route of ROUTES.filter((one) => one.startsWith('GET admin/')))
        expect([route, await shown(route, 'otherAdmin')]).toEqual([
          route,
          expect.not.stringMatching(anyOfOurs),
        ]);
    });
  },
  () => ({ MODERATO_ALLOW_PRIVATE_NETWORKS: '127.0.0.1' }),
);
