import { aSubmittedEvent, eventually } from '@moderato/testing';
import { writeFile } from 'node:fs/promises';
import { get } from 'node:http';
import { join } from 'node:path';
import { HELD_TEXT, OPERATOR_TOKEN, problem, SPAM_TEXT } from './support/api';
import { runCommand } from './support/command';
import { onBothTransports } from './support/platform';

const PURGED_WORD = 'xylophonist';

onBothTransports((platform) => {
  const audit = (...args) =>
    runCommand(['audit', ...args], { MODERATO_URL: platform.url, MODERATO_ADMIN_TOKEN: OPERATOR_TOKEN });
  const offline = (...args) => runCommand(['audit', ...args]);

  async function saved(name, text) {
    await writeFile(join(platform.data, name), text);
    return join(platform.data, name);
  }

  /** Four automatic decisions under two policies, with a ruling, an edit and a purge among them. */
  async function siteWithHistory() {
    const site = await platform.createSite();
    const held = (await site.submit(HELD_TEXT)).body;
    await site.submit(`${SPAM_TEXT} ${PURGED_WORD}`);
    await site.rule(held.id, { status: 'visible' });
    await site.setPolicy({
      rules: [{ name: 'no shouting', when: 'comment.content.contains("!")', action: 'hold' }],
    });
    const calm = (await site.submit('Quite so.')).body;
    expect(
      (await site.admin.put(`admin/comments/${calm.id}/content`, { content: 'Quite so!' })).body.status,
    ).toBe('held');
    await site.admin.post('admin/comments/purge', { age_days: 0, statuses: ['spam'] });
    await eventually(async () => expect(await platform.tablesWith(PURGED_WORD)).toEqual([]));
    return site;
  }

  it('verifies and replays, online and from an export, and says by its status what it found', async () => {
    const { slug } = await siteWithHistory();
    const kept = await saved('kept.jsonl', (await audit('checkpoint')).stdout);
    const [all, replayed, exported] = await Promise.all([
      audit('verify', '--checkpoint', kept),
      audit('replay', '--site', slug, '--json'),
      audit('export', '--site', slug),
    ]);
    expect(all).toMatchObject({ code: 0, stdout: expect.stringContaining(`Site ${slug}: sound.`) });
    expect(all.stdout).toMatch(/The installation: sound[^]*3 by comment.purged/);
    expect(JSON.parse(replayed.stdout)).toMatchObject({ ok: true, decisions: 4, same: 4 });

    const file = await saved('export.jsonl', exported.stdout);
    const cut = await saved('cut.jsonl', exported.stdout.split('\n').slice(0, 5).join('\n'));
    const [sound, same, truncated] = await Promise.all([
      offline('verify', '--file', file, '--checkpoint', kept, '--json'),
      offline('replay', '--file', file, '--json'),
      offline('replay', '--file', cut),
    ]);
    expect([sound.code, JSON.parse(sound.stdout).checkpoints.kept]).toEqual([0, 1]);
    expect(same).toMatchObject({ code: 0, stdout: replayed.stdout });
    expect(truncated).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(/line 5: .*cut short/),
    });

    const [{ id }] = await platform.sql(
      `UPDATE audit.events SET event = jsonb_set(event::jsonb, '{data,status}', '"visible"')
       WHERE site = $1 AND event #>> '{data,automatic,action}' = 'spam' RETURNING id`,
      [slug],
    );
    const [changed, different] = await Promise.all([
      audit('verify', '--site', slug),
      audit('replay', '--site', slug),
    ]);
    expect(changed).toMatchObject({
      code: 2,
      stdout: expect.stringMatching(`changed: entry \\d+, comment.decided ${id}`),
    });
    expect(different).toMatchObject({
      code: 2,
      stdout: expect.stringContaining('status: recorded "visible", derived "spam"'),
    });
  });

  it("opens a site's chain to its auditors, and to no other staff or chain", async () => {
    const [site, other] = await Promise.all([platform.createSite(), platform.createSite()]);
    const [auditor, moderator] = await Promise.all([site.staff('auditor'), site.staff('moderator')]);
    await eventually(async () => expect((await auditor.post('admin/audit/verify')).body.ok).toBe(true));
    expect((await auditor.get('admin/audit/export')).body).not.toContain(other.slug);
    const refusals = await Promise.all([
      moderator.get('admin/audit/export'),
      auditor.get(`admin/audit/export?site=${other.slug}`),
      auditor.get('admin/audit/export?site=*'),
    ]);
    expect(refusals).toMatchObject(Array(3).fill(problem(403, 'forbidden')));
  });

  it('refuses a bad period, and a checkpoint that is forged or of another site', async () => {
    const [site, other] = await Promise.all([platform.createSite(), platform.createSite()]);
    const checkpoint = (await site.admin.post('admin/audit/checkpoints')).body;
    expect((await site.admin.get('admin/audit/checkpoints')).body.items).toEqual([checkpoint]);
    expect((await site.admin.get('admin/audit/keys')).body.current).toBe(checkpoint.key);
    const refusals = await Promise.all([
      site.admin.get('admin/audit/export?from=yesterday'),
      site.admin.post('admin/audit/replay?from=2026-03-02T00:00:00Z&to=2026-03-01T00:00:00Z'),
      site.admin.post('admin/audit/verify', { checkpoints: [{ ...checkpoint, length: 1 }] }),
      other.admin.post('admin/audit/verify', { checkpoints: [checkpoint] }),
    ]);
    expect(refusals).toMatchObject(Array(4).fill(problem(422, 'validation_failed')));
  });

  it('holds an export back for a reader who has paused, and frees its place when they leave', async () => {
    const site = await platform.createSite();
    // More than the sockets on the way can hold.
    const bulky = Array.from({ length: 40 }, () => {
      const event = aSubmittedEvent('', site.slug);
      const by = { kind: 'operator', name: 'x'.repeat(1_000_000) };
      const data = { comment_id: event.subject, revision: 1, outcome: 'dismissed', report_ids: [], by };
      return { ...event, type: 'comment.reports-resolved', data };
    });
    for (const event of bulky) await platform.publish(event);
    await eventually(async () =>
      expect((await site.admin.post('admin/audit/checkpoints')).body.length).toBe(42),
    );

    const url = `${platform.url}/api/v1/admin/audit/export?site=${site.slug}`;
    const headers = { authorization: `Bearer ${OPERATOR_TOKEN}` };
    const paused = await Promise.all(
      [1, 2, 3].map(() => new Promise((resolve) => get(url, { headers }, resolve))),
    );
    expect(await site.admin.post('admin/audit/verify')).toMatchObject(problem(429, 'rate_limited'));
    expect((await platform.operator.post('admin/audit/verify?site=*')).body.ok).toBe(true);
    for (const response of paused) response.destroy();
    await eventually(async () => expect((await site.admin.post('admin/audit/verify')).body.ok).toBe(true));
  });

  it('rebuilds a lost database from the topics, as another archive, with no purged text', async () => {
    const site = await siteWithHistory();
    const checkpoint = (await site.admin.post('admin/audit/checkpoints')).body;
    const archived = () =>
      platform.sql(
        `SELECT id, event, personal FROM audit.events WHERE site = $1 AND (personal IS NOT NULL OR type = 'site.configured')
         ORDER BY id`,
        [site.slug],
      );
    const before = await archived();

    await platform.whileStopped('audit', () => platform.sql('DROP SCHEMA audit CASCADE'));
    await eventually(async () => expect(await archived()).toEqual(before), 30_000);
    await eventually(async () => expect(await platform.tablesWith(PURGED_WORD)).toEqual([]));
    expect((await site.admin.post('admin/audit/verify')).body.ok).toBe(true);
    expect((await site.admin.post('admin/audit/replay')).body.ok).toBe(true);
    expect((await site.admin.post('admin/audit/verify', { checkpoints: [checkpoint] })).body).toMatchObject({
      ok: false,
      finding_counts: { other_archive: 1 },
    });
  });
});
