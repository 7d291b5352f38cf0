import { createEvent } from '@moderato/events';
import { eventually, uniqueName } from '@moderato/testing';
import { randomUUID } from 'node:crypto';
import { HELD_TEXT, problem, withFixedRules } from '../support/api';
import { auditCommand } from './audit-command';

const BY_NAME = { 'moderato-actor': 'Night shift' };
const NIGHT_SHIFT = "Night shift (with the operator's token)";

export function timelines(platform) {
  /** Resolves with the page once its sentences are these. */
  const told = (site, path, sentences) =>
    eventually(async () => {
      const { body } = await site.admin.get(`admin/${path}`);
      expect(body.items?.map(({ summary }) => summary)).toEqual(sentences);
      return body;
    });
  const starting = (text) => expect.stringContaining(text);

  it('tell who did what and why, of a comment, its author and its moderator', async () => {
    const [site, other] = await Promise.all([platform.createSite(), platform.createSite()]);
    const author = { id: 'team/u1', name: 'Reader' };
    await other.submit('Elsewhere, under the same id.', { author });
    const { id } = (await site.submit(HELD_TEXT, { author })).body;
    await site.admin.patch(
      `admin/comments/${id}/status`,
      { status: 'visible', reason: 'It quotes\nan advert.' },
      BY_NAME,
    );
    await eventually(async () => expect(await site.statusOf(id)).toBe('visible'));
    await site.server.post(`comments/${id}/report`, { author: { id: 'u2' }, reason: 'An advert' });
    await site.admin.post(
      'admin/comments/ban',
      { user_id: author.id, comment_id: id, reason: 'Adverts', duration_hours: 0 },
      BY_NAME,
    );

    const wrote = `Reader (user team/u1) commented on article 1: "${HELD_TEXT}"`;
    const held = starting(
      'Version 2 of the policy held the comment. The spam score 0.6 is above the hold threshold',
    );
    const ruled = `${NIGHT_SHIFT} published the comment, which was held: "It quotes\nan advert."`;
    const reported = 'User u2 reported the comment: "An advert"';
    const banned = `${NIGHT_SHIFT} banned user team/u1 for good: "Adverts"`;
    await told(site, `comments/${id}/timeline`, [
      wrote,
      starting('heuristics spam (0.6)'),
      held,
      ruled,
      reported,
      banned,
    ]);
    await told(site, 'audit/timeline/authors/team%2Fu1', [banned, reported, ruled, held, wrote]);
    await told(site, 'audit/timeline/authors/u2', [reported]);
    const { items } = await told(site, 'audit/timeline/staff/Night%20shift', [banned, ruled]);
    await told(other, 'audit/timeline/staff/Night%20shift', []);
    expect(await other.admin.get(`admin/comments/${id}/timeline`)).toMatchObject(problem(404, 'not_found'));

    const path = 'audit/timeline/authors/team%2Fu1';
    expect(await told(site, `${path}?page=2&page_size=2`, [ruled, held])).toMatchObject({
      total: 5,
      page: 2,
    });
    await told(site, `${path}?from=${items[1].time}&type=comment.decided`, [ruled]);
    const { stdout } = await auditCommand(platform, site, 'timeline', '--staff', 'Night shift');
    expect(stdout.split('\n')).toEqual([starting(`"It quotes an advert."  [${id}]`), starting(banned), '']);
  });

  it("tell what changed in a site's policy and keys, with no secret and no list", async () => {
    const site = await platform.createSite();
    const words = Array.from({ length: 5000 }, (_, at) => `term${at}`);
    const policyWith = (key, hold) =>
      withFixedRules({ thresholds: { hold }, filters: { akismet: { key }, words: { spam: { words } } } });
    await site.admin.put(`admin/sites/${site.slug}/policy`, policyWith('first-key', 0.4), BY_NAME);
    await site.admin.put(`admin/sites/${site.slug}/policy`, policyWith('second-key', 0.4));
    const keys = `admin/sites/${site.slug}/keys`;
    const issued = (await site.admin.post(keys, { kind: 'api' })).body;
    const successor = (await site.admin.post(`${keys}/${issued.id}/rotate`, {})).body;
    await site.admin.delete(`${keys}/${successor.id}`);

    const page = await told(site, 'audit/timeline', [
      `The operator revoked the api key ${successor.id}.`,
      `The operator replaced the api key ${issued.id} with ${successor.id}.`,
      `The operator issued the api key ${issued.id}.`,
      'The operator saved version 4 of the policy: filters.akismet.key changed.',
      starting(`${NIGHT_SHIFT} saved version 3 of the policy: `),
      starting('The operator saved version 2 of the policy: '),
      'The operator created the site, with the balanced preset.',
    ]);
    expect(page.items[4].data.policy_changes).toEqual(
      expect.arrayContaining([
        { path: 'thresholds.hold', detail: 'from 0.5 to 0.4' },
        { path: 'filters.words.spam.words', detail: '5,000 items added' },
        { path: 'filters.akismet', detail: 'added' },
      ]),
    );
    const [{ event }] = await platform.sql('SELECT event FROM audit.events WHERE id = $1', [
      page.items[0].id,
    ]);
    for (const secret of [event.data.keys[0].hash, event.data.policy.filters.akismet.key, 'term7']) {
      expect(JSON.stringify(page)).not.toContain(secret);
    }
  });

  it("show a staff member's account, but no session and no other site", async () => {
    const [site, other] = await Promise.all([platform.createSite(), platform.createSite()]);
    const staff_id = randomUUID();
    const own = { kind: 'staff', id: staff_id, name: 'Auditor' };
    const roles = [
      { site: other.slug, role: 'admin' },
      { site: site.slug, role: 'auditor' },
    ];
    const sessions = [{ id: randomUUID(), hash: uniqueName('hash'), expires_at: '2020-01-01T00:00:00.000Z' }];
    const account = {
      staff_id,
      by: own,
      is_operator: false,
      mail: 'none',
      sessions,
      personal: { name: 'Auditor', email: null },
    };
    const events = [
      { change: 'joined', changed_site: other.slug, roles: roles.slice(0, 1) },
      { change: 'signed_in', changed_site: null, roles: roles.slice(0, 1) },
      { change: 'joined', changed_site: site.slug, roles },
      { change: 'signed_in', changed_site: null, roles },
      { change: 'deleted', changed_site: null, roles: [], by: { kind: 'operator', name: 'operator' } },
    ].map((change, at) =>
      createEvent('sites', 'staff.configured', {
        subject: staff_id,
        data: { ...account, sequence: at + 1, ...change },
      }),
    );
    await platform.publish(...events.toReversed());

    const joined = 'Auditor joined as auditor.';
    const page = await told(site, `audit/timeline/staff/${staff_id}`, [
      'The operator deleted the account.',
      'Auditor signed in.',
      joined,
    ]);
    expect(JSON.stringify(page)).not.toMatch(new RegExp(`${other.slug}|${sessions[0].hash}`));
    await told(site, 'audit/timeline?type=staff.configured', [joined]);
    await told(await platform.createSite(), `audit/timeline/staff/${staff_id}`, []);
  });

  it('show a ban on all sites without the comment that led to it elsewhere', async () => {
    const site = await platform.createSite();
    const [ban_id, user_id] = [randomUUID(), uniqueName('user')];
    const data = {
      ...{ ban_id, sequence: 1, change: 'created', by: { kind: 'operator', name: 'operator' }, user_id },
      ...{ shadow: false, removes_comments: false, comment_id: randomUUID(), lifted: false },
      ...{ since: '2019-01-01T00:00:00.000Z', until: '2019-01-02T00:00:00.000Z' },
      personal: { email: null, network: null, reason: 'Adverts', contact: 'reader@mail.example' },
    };
    await platform.publish({
      ...createEvent('ban', 'ban.changed', { site: '*', subject: ban_id, data }),
      time: data.since,
    });

    const { items } = await told(site, `audit/timeline/authors/${user_id}`, [
      `The operator banned user ${user_id} on all sites until 2019-01-02 00:00 UTC: "Adverts"`,
    ]);
    expect(items[0].data).toMatchObject({ comment_id: null, personal: { contact: null } });
    expect(await site.admin.get(`admin/comments/${data.comment_id}/timeline`)).toMatchObject(
      problem(404, 'not_found'),
    );
  });
}
