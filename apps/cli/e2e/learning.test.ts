import { eventually } from '@moderato/testing';
import { mkdtemp, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { OPERATOR_TOKEN, problem } from './support/api';
import { runCommand } from './support/command';
import { oddSpam, ORDINARY, PLAIN_SPAM } from './support/lessons';
import { onBothTransports } from './support/platform';

onBothTransports((platform) => {
  const newSite = () =>
    platform.createSite({
      preset: 'balanced',
      filters: { campaigns: null },
      rate_limit: { comments_per_minute: null },
    });
  const submit = async (site, text, author = { name: 'Reader' }) =>
    (await site.submit(text, { author })).body;
  const modelOf = async (site) => (await site.admin.get('admin/model')).body;
  const labelsBecome = (site, labels) =>
    eventually(async () => expect(await modelOf(site)).toMatchObject({ labels, is_current: true }));

  async function ruleOnOddSpam(site, status) {
    const ids = [];
    for (let at = 0; at < 6; at++) ids.push((await submit(site, oddSpam(at))).id);
    for (const id of ids) await site.rule(id, { status });
    return ids;
  }

  it('catches spam out of the box, and stores why', async () => {
    const site = await platform.createSite(undefined, { preset: 'balanced' });
    for (const text of ORDINARY) expect((await submit(site, text)).status).toBe('visible');
    const { id, status, spam_score, spam_rules } = await submit(site, PLAIN_SPAM);
    expect([status, spam_rules]).toEqual([expect.stringMatching(/spam|held/), ['spam_model']]);

    const { reports, evidence } = (await site.admin.get(`admin/comments/${id}/filter-reports`)).body;
    expect(reports[0]).toMatchObject({
      filter: 'model',
      score: expect.closeTo(spam_score),
      model: { version: (await modelOf(site)).base_version },
    });
    expect(
      reports[0].model.signals.length + evidence.filter(({ rule }) => rule === 'spam_words').length,
    ).toBeGreaterThan(0);
    expect((await modelOf(site)).labels).toEqual({ spam: 0, ham: 0 });
  });

  it('learns from spam rulings, for that site alone, and a reversal undoes it exactly', async () => {
    const [site, other] = [await newSite(), await newSite()];
    const untaught = await submit(site, oddSpam(7));
    expect(untaught.status).toBe('visible');

    const ids = await ruleOnOddSpam(site, 'spam');
    await labelsBecome(site, { spam: 6, ham: 0 });
    await eventually(async () => expect((await submit(site, oddSpam(7))).status).not.toBe('visible'));
    for (const text of ORDINARY) expect((await submit(site, text)).status).toBe('visible');
    expect((await submit(other, oddSpam(7))).spam_score).toBe(untaught.spam_score);

    await platform.restart('scoring');
    const taught = await submit(site, oddSpam(7));
    const { reports } = (await site.admin.get(`admin/comments/${taught.id}/filter-reports`)).body;
    expect([taught.spam_score > 0.5, reports[0].model.version]).toEqual([
      true,
      expect.stringMatching(/\+site\.\d+$/),
    ]);

    for (const id of ids) await site.rule(id, { status: 'held' });
    await labelsBecome(site, { spam: 0, ham: 0 });
    await eventually(async () =>
      expect((await submit(site, oddSpam(7))).spam_score).toBe(untaught.spam_score),
    );
  });

  it('keeps one label for a comment, and none for one that was taken down', async () => {
    const site = await newSite();
    const [first, second] = await ruleOnOddSpam(site, 'hidden');
    for (const status of ['spam', 'visible', 'spam', 'visible']) await site.rule(first, { status });
    await site.rule(second, { status: 'spam' });
    await labelsBecome(site, { spam: 1, ham: 1 });
  });

  it('keeps what it learned from a purged comment, but not its text', async () => {
    const site = await newSite();
    const { id } = await submit(site, 'Ask for the wombatine discount.');
    await site.rule(id, { status: 'spam' });
    await labelsBecome(site, { spam: 1, ham: 0 });
    await site.admin.post('admin/comments/purge', { age_days: 0 });
    await eventually(async () => expect(await platform.tablesWith('wombatine')).toEqual([]));
    expect((await modelOf(site)).labels.spam).toBe(1);
  });

  it('learns from a file, once, and then scores as the command does with no server', async () => {
    const site = await newSite();
    const folder = await mkdtemp(join(platform.data, 'lessons-'));
    const [lessons, probe] = [join(folder, 'lessons.csv'), join(folder, 'probe.jsonl')];
    const rows = [
      ...[0, 1, 2, 3].map((at) => `"${oddSpam(at)}",1`),
      ...ORDINARY.map((text) => `"${text}",0`),
      'Unsure,',
    ];
    await writeFile(lessons, ['Comment,Class', ...rows].join('\n'));
    await writeFile(probe, JSON.stringify({ text: oddSpam(7), author: 'Reader' }));
    const teach = () =>
      runCommand(['teach', lessons, '--site', site.slug, '--json'], {
        MODERATO_URL: platform.url,
        MODERATO_ADMIN_TOKEN: OPERATOR_TOKEN,
      });

    expect(await teach()).toMatchObject({
      stdout: '{"spam":4,"ham":5,"changed":9}\n',
      stderr: expect.stringMatching(/1 row with no label/),
    });
    expect(JSON.parse((await teach()).stdout).changed).toBe(0);
    const offline = JSON.parse((await runCommand(['score', probe, '--learn', lessons])).stdout);
    expect(offline.action).not.toBe('publish');
    await eventually(async () =>
      expect((await submit(site, oddSpam(7))).spam_score).toBe(offline.spam_score),
    );
    expect(
      await site.admin.post('admin/model/examples', { examples: [{ label: 'maybe', content: 'a' }] }),
    ).toMatchObject(problem(422, 'validation_failed'));
  });

  it("records an author's history as facts, holds a known spammer, and forgives on reversal", async () => {
    const site = await platform.createSite({ strikes: { ban_after: null } });
    const author = { id: 'u1' };
    const ids = [];
    for (const status of ['spam', 'spam', 'hidden', 'visible'])
      ids.push([(await submit(site, 'Hi.', author)).id, status]);
    for (const [id, status] of ids) await site.rule(id, { status });

    const held = await submit(site, 'Hi.', author);
    expect(held).toMatchObject({ status: 'held', spam_rules: ['author_spam_history'] });
    await eventually(async () => {
      const { items } = (await site.admin.get(`admin/comments/${held.id}/timeline`)).body;
      expect(items[2].data.automatic.facts.author_record).toEqual({
        approved: 1,
        spam: 2,
        taken_down: 1,
        upheld_reports: 0,
        age_days: 0,
      });
    });
    expect((await submit(site, 'Hi.', { name: 'u1' })).status).toBe('visible');
    await site.rule(ids[0][0], { status: 'held' });
    expect((await submit(site, 'Hi.', author)).status).toBe('visible');
  });
});
