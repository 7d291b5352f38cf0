import { eventually } from '@moderato/testing';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { auditCommand } from './audit-reports/audit-command';
import { draftsFor } from './backtest/drafts';
import { gaps } from './backtest/gaps';
import {
  archived,
  backtest,
  changesBetween,
  changesIn,
  finished,
  gapsIn,
  whileArchiveIsLocked,
} from './backtest/runs';
import { STORY, tell } from './backtest/story';
import { HELD_TEXT, problem, withFixedRules } from './support/api';
import { runCommand } from './support/command';
import { useOutsideServices } from './support/outside';
import { onBothTransports } from './support/platform';

const outside = useOutsideServices();
const URL = { url: 'https://blog.example' };
const DRAFTS = draftsFor(outside);

onBothTransports((platform) => {
  /** Akismet comes first here, so that it has answered for every comment, and no later filter for a stopped one. */
  const policyWith = ({ filters, ...changes } = {}) =>
    withFixedRules({
      order: ['akismet'],
      ...changes,
      filters: {
        akismet: { ...outside.configOf(outside.akismet), stop_on: ['spam'] },
        campaigns: {},
        ...filters,
      },
    });
  const newSite = (policy) => platform.createSite(policy, URL);
  const shadows = [
    { name: 'links', when: 'size(comment.links) > 0', action: 'spam', shadow: true },
    { name: 'members', when: 'author.signed_in', action: 'publish', shadow: true },
  ];

  let site;
  let told;
  beforeAll(async () => {
    site = await newSite(policyWith({ rules: shadows }));
    told = await tell(site);
    await archived(site, { automatic: told.decisions.length, human: 5, deleted_by_staff: 2 });
  });

  it.each(Object.keys(DRAFTS))('predicts what a new site really decides: %s', async (name) => {
    const draft = policyWith(DRAFTS[name]());
    const real = await tell(await newSite(draft));
    const report = await backtest(site, draft);

    expect(report).toMatchObject({ decisions: told.decisions.length, evaluated: told.decisions.length });
    expect(report.changed).toBeGreaterThan(1);
    expect(changesIn(report)).toEqual(changesBetween(told.decisions, real.decisions));
  });

  it('runs the shipped model where none had run, exactly until a moderator teaches it', async () => {
    const unruled = STORY.filter(({ rule }) => !rule);
    const [source, tried] = await Promise.all([newSite(policyWith()), newSite({ preset: 'balanced' })]);
    const [before, after] = await Promise.all([tell(source, unruled), tell(tried, unruled)]);
    await archived(source, { automatic: before.decisions.length, deleted_by_staff: 2 });
    const report = await backtest(source, { preset: 'balanced' });

    expect(changesIn(report)).toEqual(changesBetween(before.decisions, after.decisions));
    expect(gapsIn(report)).toEqual([]);
    expect(gapsIn(await backtest(site, { preset: 'balanced' }))).toMatchObject([
      { code: 'learned_model', subject: 'model', effect: 'estimated', decisions: told.decisions.length - 2 },
    ]);
  });

  it('calls the scores estimates from the first ruling on a comment that the draft would have refused', async () => {
    const own = await newSite({ preset: 'balanced' });
    const { id } = (await own.submit('Ok!')).body;
    await own.submit('A fair point, well made.');
    await own.rule(id, { status: 'spam' });
    await own.submit('The second chart has its axes swapped.');
    await archived(own, { automatic: 3, human: 1 });
    const gapsFrom = async (min_length) => gapsIn(await backtest(own, { content: { min_length } }));

    expect(await gapsFrom(3)).toEqual([]);
    expect(await gapsFrom(4)).toMatchObject([{ code: 'lost_lessons', effect: 'estimated', decisions: 1 }]);
  });

  it('finds no change in the policy as it is read back, and calls nobody', async () => {
    const { body: saved } = await site.admin.get(`admin/sites/${site.slug}/policy`);
    const checks = () => outside.akismet.requests.filter(({ action }) => action === 'comment-check').length;
    const asked = checks();
    const report = await backtest(site, saved);

    expect(saved.filters.akismet.key).toBe('[secret]');
    expect(report).toMatchObject({
      evaluated: told.decisions.length,
      changed: 0,
      gaps: [{ code: 'never_stored' }],
    });
    expect(checks()).toBe(asked);
  });

  it('gives examples with their reasons, and agreement with moderators before and after', async () => {
    const report = await backtest(site, policyWith({ filters: { links: { hard_limit: 0 } } }));

    expect(report.changes.flatMap(({ examples }) => examples)).toContainEqual(
      expect.objectContaining({
        comment_id: told.ids.doubtful,
        excerpt: HELD_TEXT,
        before: expect.objectContaining({
          action: 'hold',
          reasons: expect.arrayContaining([expect.stringContaining('hold threshold')]),
        }),
        after: expect.objectContaining({ action: 'spam' }),
        ruling: 'visible',
      }),
    );
    expect(report.agreement).toEqual({
      ruled: 5,
      before: {
        agreed: 2,
        published_but_removed: 2,
        held_but_approved: 1,
        blocked_but_approved: 0,
        rate: 0.4,
      },
      after: {
        agreed: 3,
        published_but_removed: 1,
        held_but_approved: 0,
        blocked_but_approved: 1,
        rate: 0.6,
      },
    });
  });

  it('keeps to a period and a limit, and still knows the copies that came before', async () => {
    const draft = policyWith({
      form: { refuse_duplicates: true },
      filters: { campaigns: { text_copies: 2, action: 'spam' } },
    });
    const whole = await backtest(site, draft);
    const examples = whole.changes.flatMap((change) => change.examples);
    const times = examples.map(({ written_at }) => written_at).sort();

    for (const [from, to] of [times.slice(0, 2), [times.at(-1), '2100-01-01T00:00:00Z']]) {
      const part = await backtest(site, draft, `&from=${from}&to=${to}`);
      expect(part.changes.flatMap((change) => change.examples)).toEqual(
        examples.filter(({ written_at }) => written_at === from),
      );
    }
    const latest = await backtest(site, draft, '&limit=3');
    expect(latest).toMatchObject({ decisions: 3, last_at: whole.last_at });
    expect(gapsIn(latest)).toMatchObject([{ code: 'over_limit', decisions: told.decisions.length - 3 }]);
  });

  describe('gaps', () => gaps(platform, outside, newSite));

  it('reports for each shadow rule what making it live would have changed', async () => {
    const { report } = await finished(site.admin, 'shadow-reports');

    expect(report.rules).toMatchObject(
      shadows.map(({ name, action }) => ({ name, action, evaluated: told.decisions.length })),
    );
    for (const [at, rule] of report.rules.entries()) {
      const live = await backtest(site, policyWith({ rules: [{ ...shadows[at], shadow: false }] }));
      expect(rule.changed).toBeGreaterThan(0);
      expect([changesIn(rule), rule.agreement]).toEqual([changesIn(live), live.agreement]);
    }
  });

  it('checks a draft as saving does, in YAML too', async () => {
    const start = (body, headers, query = '') =>
      site.admin.post(`admin/audit/backtests${query}`, body, headers);
    const yaml = { 'content-type': 'application/yaml' };

    expect(await backtest(site, 'preset: adva\n', '', yaml)).toMatchObject({
      evaluated: told.decisions.length,
    });
    expect(await start('thresholds: [', yaml)).toMatchObject(problem(400, 'invalid_yaml'));
    expect(await start()).toMatchObject(problem(422, 'invalid_policy'));
    for (const [draft, pointer] of [
      [{ rules: [{ name: 'typo', when: 'coment.length > 1', action: 'hold' }] }, '/rules/0/when'],
      [{ filters: { other: { use: 'akismet', key: '[secret]' } } }, '/filters/other/key'],
    ]) {
      expect(await start(draft)).toMatchObject(problem(422, 'invalid_policy', { errors: [{ pointer }] }));
    }
    for (const query of ['?limit=0', '?from=2026-02-30T00:00:00Z', '?to=soon', '?examples=21']) {
      expect(await start({}, {}, query)).toMatchObject(problem(422, 'validation_failed'));
    }
  });

  it('queues a few runs, cancels them, and shows them to no other site', async () => {
    const other = await newSite({});
    const start = () => site.admin.post('admin/audit/backtests', {});
    const statusOf = async ({ body }) =>
      (await site.admin.get(`admin/audit/backtests/${body.id}`)).body.status;
    const runs = [];

    await whileArchiveIsLocked(platform, async () => {
      for (let count = 0; count < 3; count++) runs.push(await start());
      expect(await start()).toMatchObject(problem(429, 'too_many_backtests'));
      expect(await other.admin.delete(`admin/audit/backtests/${runs[2].body.id}`)).toMatchObject(
        problem(404, 'not_found'),
      );
      for (const { body } of runs.slice(0, 2)) await site.admin.delete(`admin/audit/backtests/${body.id}`);
    });
    await eventually(async () =>
      expect(await Promise.all(runs.map(statusOf))).toEqual(['cancelled', 'cancelled', 'done']),
    );
    expect(await site.server.post('admin/audit/backtests', {})).toMatchObject(problem(403, 'forbidden'));
  });

  it('gives the same report from an export, with no server', async () => {
    const [policy, file, cut] = ['draft.json', 'export.jsonl', 'cut.jsonl'].map((name) =>
      join(platform.data, name),
    );
    const draft = policyWith({
      ...DRAFTS['admission, which also keeps a copy from a campaign'](),
      premoderation: { mode: 'first_timers' },
    });
    const { body: exported } = await site.admin.get('admin/audit/export');
    await Promise.all([
      writeFile(policy, JSON.stringify(draft)),
      writeFile(file, exported),
      writeFile(cut, exported.split('\n').slice(0, 9).join('\n')),
    ]);
    const offline = (path) =>
      runCommand([
        'audit',
        'backtest',
        '--policy',
        policy,
        '--file',
        path,
        '--json',
        '--examples',
        '20',
        '--limit',
        '20',
      ]);
    const [whole, damaged] = await Promise.all([offline(file), offline(cut)]);

    expect(JSON.parse(whole.stdout)).toEqual(await backtest(site, draft, '&limit=20'));
    expect(damaged).toMatchObject({ code: 1, stderr: expect.stringContaining('cut.jsonl: line 9') });
  });

  it('is a command, which names the line of a fault', async () => {
    const [good, bad] = ['good.json', 'bad.yaml'].map((name) => join(platform.data, name));
    const draft = policyWith({ filters: { links: { hard_limit: 0 } } });
    await writeFile(good, JSON.stringify(draft));
    await writeFile(bad, 'preset: balanced\nthresholds:\n  hold: 2\n');
    const [json, text, refused] = await Promise.all([
      auditCommand(platform, site, 'backtest', '--policy', good, '--json', '--examples', '20'),
      auditCommand(platform, site, 'shadow'),
      auditCommand(platform, site, 'backtest', '--policy', bad),
    ]);

    expect(JSON.parse(json.stdout)).toEqual(await backtest(site, draft));
    expect(text.stdout).toMatch(/"links": spam when size.*\n[^]*hold -> spam: 1\n {2}"Try this casino/);
    expect(refused).toMatchObject({ code: 1, stderr: expect.stringContaining('line 3, /thresholds/hold') });
  });
}, outside.settings);
