import { eventually } from '@moderato/testing';
import { randomUUID } from 'node:crypto';
import { readdir, readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { HELD_TEXT, OPERATOR_TOKEN } from '../support/api';
import { runCommand } from '../support/command';
import { exported, ok, parseExport, recordOnce, workOf } from './requests';
import { EMAIL, liveThrough, MEMBER, POLICY } from './story';

/** One story, told in order. */
export function erasing(platform) {
  let story, site, auditor, record;
  beforeAll(async () => {
    story = await liveThrough(platform);
    ({ site } = story);
    auditor = await site.staff('auditor');
  }, 120_000);

  const audit = (...args) =>
    runCommand(['audit', ...args, '--site', site.slug], {
      MODERATO_URL: platform.url,
      MODERATO_ADMIN_TOKEN: OPERATOR_TOKEN,
    });
  const totals = async () => (await ok(auditor.get('admin/audit/transparency'))).totals;
  const traces = async () => [
    ...(await platform.tablesWith('xanadu')),
    ...(await platform.tablesWith(MEMBER.ip)),
  ];

  async function mailAboutThem() {
    const folder = join(platform.data, 'mail');
    const mails = await Promise.all(
      (await readdir(folder)).map((name) => readFile(join(folder, name), 'utf8')),
    );
    return mails.filter((mail) => /xanadu/i.test(mail));
  }

  it("is exported whole by their address alone, with nothing of anyone else's", async () => {
    const { text, person, end, of } = await exported(auditor, { email: ' XANADU@mail.example' });
    expect(person).toMatchObject({ kind: 'person', site: site.slug, user_id: MEMBER.id, emails: [EMAIL] });
    expect(end).toMatchObject({ kind: 'end', complete: true });
    expect(text).not.toMatch(/quentin/i);

    expect(
      of('intake.comments')
        .map(({ status }) => status)
        .sort(),
    ).toEqual(['deleted', 'deleted', 'hidden', 'visible']);
    expect(of('intake.revisions')).toMatchObject([{ content: expect.stringContaining('The first thing') }]);
    expect(of('intake.reactions')).toMatchObject([{ comment_id: story.reply.id, type: 'like' }]);
    expect(of('intake.points')).toMatchObject([{ comments: 1, reactions: 1 }]);
    expect(JSON.stringify(of('scoring.filter_reports'))).toContain('"excerpts":["xanadu-word"]');
    expect(of('scoring.labels')).toMatchObject([{ id: `${story.purged.id}:1`, label: 'spam' }]);
    expect(of('decision.cases').map(({ personal }) => personal.note)).toContain('A note on xanadu');
    expect(of('decision.reports')).toMatchObject([{ reason: 'Reported by xanadu' }]);
    expect(of('decision.reports_against')).toMatchObject([{ comment_id: story.edited.id }]);
    expect(of('ban.bans')).toMatchObject([{ reason: 'Xanadu is rude', created_by: { kind: 'operator' } }]);
    expect(of('ban.strikes')).toHaveLength(2);
    expect(of('ban.appeals')).toMatchObject([{ message: 'Xanadu is sorry for it.' }]);
    expect(of('notification.subscriptions')).toMatchObject([{ email: EMAIL }]);
    expect(of('notification.mail').map(({ kind }) => kind)).toEqual(
      expect.arrayContaining(['confirmation', 'statement']),
    );
    expect(of('notification.webhooks').map(({ type }) => type)).toEqual(
      expect.arrayContaining(['comment.published', 'comment.reported', 'ban.created', 'appeal.filed']),
    );
    const archived = [...of('audit.archived_events'), ...of('audit.dead_letters')].map(({ id }) => id);
    expect(archived).toEqual(expect.arrayContaining(story.events.map(({ id }) => id)));
  });

  it('is erased in every service, also in one that was down, with a comment on its way through it', async () => {
    const hasLabels =
      'SELECT FROM scoring.labels UNION ALL SELECT FROM scoring.site_models WHERE weights IS NOT NULL';
    await eventually(async () => expect(await platform.sql(hasLabels)).toHaveLength(2));
    expect(await mailAboutThem()).not.toEqual([]);
    const before = await totals();

    await platform.whileStopped('scoring', async () => {
      await ok(site.submit('On its way, by xanadu.', { author: MEMBER }, { prefer: 'respond-async' }));
      const partial = await audit('person', '--user', MEMBER.id);
      expect(partial).toMatchObject({ code: 2, stderr: expect.stringContaining('did not answer: scoring.') });
      expect(parseExport(partial.stdout).of('intake.comments')).toHaveLength(5);

      record = await ok(auditor.post('admin/audit/erasures', { email: EMAIL, reference: 'ticket 1' }));
      const services = record.services.map(({ service }) => ({ service, done: service !== 'scoring' }));
      await recordOnce(auditor, record, { status: 'pending', services });
    });
    const waited = await audit('erasures', record.id, '--wait', '--json');
    record = JSON.parse(waited.stdout);
    expect([waited.code, record.status, record.requested_by.id]).toEqual([0, 'complete', auditor.id]);
    expect(workOf(record, 'intake').erased).toEqual({ comments: 5, reactions: 1, reports: 1 });
    expect(workOf(record, 'ban').erased).toMatchObject({ bans: 1, appeals: 1, strikes: 2 });

    expect([await traces(), await mailAboutThem(), await platform.sql(hasLabels)]).toEqual([[], [], []]);
    const sightings = 'SELECT FROM scoring.sightings WHERE comment_id = ANY ($1)';
    expect(await platform.sql(sightings, [[story.edited.id, story.purged.id]])).toEqual([]);
    // The chain vouches for who wrote what, by the site's own id.
    expect(await platform.tablesWith(MEMBER.id)).toEqual(
      expect.not.arrayContaining([expect.not.stringMatching(/^(audit\.(events|activity)|event_log)/)]),
    );
    await eventually(async () =>
      expect(await platform.tablesWith('sealed:v1')).not.toContain('intake.erasures'),
    );
    expect(await totals()).toEqual({ ...before, comments: before.comments + 1 });
  }, 180_000);

  it("leaves other people's replies, reactions and reports", async () => {
    const { items } = await site.thread();
    expect(items.filter(({ user }) => user.id !== null)).toMatchObject([
      { id: story.reply.id, parent_id: story.edited.id, reactions: { like: 1 } },
    ]);
    expect((await ok(site.admin.get(`admin/comments/${story.reply.id}/reports`))).items).toMatchObject([
      { reporter_id: expect.stringMatching(/^erased:/), reason: null, is_trusted: false },
    ]);
    const timeline = await ok(auditor.get(`admin/comments/${story.hidden.id}/timeline`));
    expect(timeline.items.at(-1).summary).toBe('The erasure was completed in every service.');
  });

  it('does not come back with repeated events or a rebuilt archive, and may write again', async () => {
    await platform.publish(...story.events, ...story.events.map((event) => ({ ...event, id: randomUUID() })));
    await site.setPolicy({
      ...POLICY,
      rules: [{ name: 'no shouting', when: 'comment.content.contains("!")', action: 'hold' }],
    });
    const author = { id: MEMBER.id, name: 'Reader' };
    const later = await ok(site.submit(`${HELD_TEXT} again`, { author }));
    // It waits for every lane of every service.
    const { of } = await exported(auditor, { user_id: MEMBER.id });
    expect([of('intake.comments'), of('ban.strikes'), of('decision.record')]).toMatchObject([
      [{ id: later.id }],
      [],
      [],
    ]);
    const outsideTheLog = async () => (await traces()).filter((table) => table !== 'event_log.records');
    expect([await outsideTheLog(), await mailAboutThem()]).toEqual([[], []]);

    const file = join(platform.data, 'archive.jsonl');
    await writeFile(file, await ok(auditor.get('admin/audit/export')));
    const [verified, replayed] = await Promise.all(
      ['verify', 'replay'].map(async (check) =>
        JSON.parse((await audit(check, '--file', file, '--json')).stdout),
      ),
    );
    expect(JSON.stringify([verified, replayed])).not.toContain('"ok":false');
    // Dead letters belong to no site, so they are in the installation's chain.
    const own = await ok(auditor.post('admin/audit/verify'));
    const shared = await ok(platform.operator.post('admin/audit/verify?site=*'));
    expect([own.ok, shared.ok, own.erased.by_cause.erasure + shared.erased.by_cause.erasure]).toEqual([
      true,
      true,
      workOf(record, 'audit').erased.archived_events,
    ]);
    expect(await ok(auditor.post('admin/audit/replay'))).toMatchObject({
      ok: true,
      different: 0,
      unchecked: 0,
    });

    await platform.whileStopped('audit', () => platform.sql('DROP SCHEMA audit CASCADE'));
    await recordOnce(site.admin, record, record);
    await eventually(async () =>
      expect((await exported(site.admin, { user_id: MEMBER.id })).text).toContain(
        '"collection":"archived_events"',
      ),
    );
    const { erased } = await ok(site.admin.post('admin/audit/verify'));
    expect([await outsideTheLog(), erased.by_cause.erasure]).toEqual([[], undefined]);
  }, 180_000);
}
