import { ACTIONS, ENGINE_VERSION } from '@moderato/policy';
import { damagedText, fuzz, reshapedJson } from '@moderato/testing/fuzz';
import fc from 'fast-check';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { hashOf } from './chain/entry';
import { ExportError, readExport, Replayer, SigningKey, Verifier } from './index';

// Exports of real instances. Every release must go on verifying and replaying them: add to them, and change none.
const FOLDER = join(__dirname, '../recorded');
const linesIn = (name) => readFileSync(join(FOLDER, name), 'utf8').trimEnd().split('\n');
const LINES = linesIn('engine-1.jsonl');

const verify = (lines, options) =>
  readExport([lines], (header) => new Verifier(header, options), { isFile: true });
const replay = (lines, period) =>
  readExport([lines], (header) => new Replayer(header, period), { isFile: true });
const kinds = ({ findings }) => findings.map(({ kind, entry }) => `${kind} ${entry}`);
const indexOf = (number) => LINES.findIndex((line) => line.startsWith(`{"kind":"entry","number":${number},`));

function changed(number, change) {
  const entry = JSON.parse(LINES[indexOf(number)]);
  change(entry, entry.event.data);
  return LINES.with(indexOf(number), JSON.stringify(entry));
}

describe.each(readdirSync(FOLDER))('the recorded stream %s', (name) => {
  it('verifies, and replays with no difference', async () => {
    expect((await verify(linesIn(name))).findings).toEqual([]);
    expect((await replay(linesIn(name))).findings).toEqual([]);
  });
});

it('has a recorded decision of the present engine for every action', () => {
  const decisions = readdirSync(FOLDER)
    .flatMap(linesIn)
    .map((line) => JSON.parse(line).event?.data.automatic)
    .filter((automatic) => automatic?.engine_version === ENGINE_VERSION);
  expect(new Set(decisions.map(({ action }) => action))).toEqual(new Set(ACTIONS));
});

describe('replaying', () => {
  it('counts the automatic decisions of the period, and no ruling', async () => {
    expect(await replay(LINES)).toMatchObject({ events: 47, decisions: 13, same: 13, rules_skipped: 1 });
    const timeOf = (number) => JSON.parse(LINES[indexOf(number)]).time;
    expect(await replay(LINES, { from: timeOf(12), to: timeOf(19) })).toMatchObject({ decisions: 2 });
  });

  it.each([
    ['a status', 19, (_, data) => (data.status = 'visible'), ['verdict status']],
    ['a mail', 12, (_, data) => (data.automatic.notify = false), ['verdict notify']],
    ['a report', 18, (_, data) => (data.reports[0].score = 0.25), ['facts reports.0.score']],
    ['a role', 33, (_, data) => (data.author_role = null), ['facts author_is_moderator']],
    ['a failed field', 18, (_, data) => data.failed_fields.push('captcha'), ['facts failed_fields']],
    ["a target's age", 30, (_, data) => (data.target = null), ['facts target_age_days']],
    [
      'what a rule matched',
      18,
      ({ personal }) => (personal.content = 'Nobody did it.'),
      ['facts matched_rules'],
    ],
    [
      'an engine to an object',
      19,
      (_, data) => (data.automatic.engine_version = { toString: 1 }),
      ['unknown_engine '],
    ],
    ['a policy to an object', 19, (_, data) => (data.policy_version = { toString: 1 }), ['no_policy ']],
    ['an engine', 19, (_, data) => (data.automatic.engine_version = 99), ['unknown_engine ']],
    ['a policy version', 19, (_, data) => (data.policy_version = 7), ['no_policy ']],
    ['the shape of the facts', 19, (_, data) => delete data.automatic.facts.reports, ['unreadable ']],
  ])('notices a change to %s', async (_, number, change, expected) => {
    const { findings, same } = await replay(changed(number, change));
    const named = findings.map(({ kind, differences }) => `${kind} ${differences.map(({ field }) => field)}`);
    expect([named, same]).toEqual([expected, 12]);
  });
});

describe('verifying', () => {
  it('names any one entry that was removed, repeated, moved or changed', async () => {
    const number = fc.integer({ min: 1, max: 47 });
    const property = fc.asyncProperty(number, number, async (one, other) => {
      const [at, to] = [indexOf(one), indexOf(other)];
      expect(kinds(await verify(LINES.toSpliced(at, 1)))).toContain(
        `${one === 47 ? 'truncated' : 'removed'} ${one}`,
      );
      expect(kinds(await verify(LINES.toSpliced(at, 0, LINES[at])))).toContain(`inserted ${one}`);
      const altered = await verify(changed(one, (_, data) => (data.added = other)));
      expect(altered.findings).toMatchObject([{ kind: 'changed', entry: one, line: at + 1 }]);
      if (one === other) return;
      const swapped = await verify(LINES.with(at, LINES[to]).with(to, LINES[at]));
      expect(kinds(swapped)).toContain(`reordered ${Math.max(one, other)}`);
    });
    await fc.assert(property, {
      seed: 7,
      numRuns: 25,
      examples: [
        [1, 2],
        [46, 47],
        [47, 1],
      ],
    });
  });

  it('finds a change whose hash was mended, and a well-made insertion', async () => {
    const forged = changed(19, (entry, data) => {
      data.status = 'visible';
      entry.hash = hashOf(entry);
    });
    expect(kinds(await verify(forged))).toEqual(['removed 20', 'signature null']);
    const inserted = LINES.toSpliced(indexOf(19), 0, forged[indexOf(19)]);
    expect((await verify(inserted)).findings[0]).toMatchObject({ kind: 'inserted', line: indexOf(19) + 1 });
  });

  it('trusts the key that it is given over the one that the export names', async () => {
    const { keys } = JSON.parse(LINES[0]);
    expect((await verify(LINES, { keys })).ok).toBe(true);
    const report = await verify(LINES, { keys: [new SigningKey(Buffer.alloc(32)).publicKey] });
    expect(report.finding_counts).toEqual({ signature: 1, erased: 3 });
  });

  it('takes nesting of any depth for a change', async () => {
    const deep = LINES[indexOf(2)].replace(
      '"data":{',
      `"data":{"deep":${'['.repeat(50_000)}${']'.repeat(50_000)},`,
    );
    expect(kinds(await verify(LINES.with(indexOf(2), deep)))).toEqual(['changed 2']);
  });
});

describe.each(Object.entries({ verify, replay }))('%s of a file that is no whole export', (_, examine) => {
  it.each([
    [[], 'line 1: it is empty'],
    [LINES.slice(1), 'line 1: it is not the header'],
    [LINES.with(0, LINES[0].replace('"version":1', '"version":2')), 'line 1: this release reads version 1'],
    [LINES.slice(0, 20), 'line 20: the export ends here'],
    [[...LINES.slice(0, 20), LINES[20].slice(0, 90)], 'line 21: it is not one whole JSON object'],
    [LINES.with(9, '[]'), 'line 10: it is not one whole JSON object'],
    [LINES.with(9, LINES[9].replace('"previous"', '"prevjous"')), 'line 10: its "previous" is missing'],
    [[...LINES, '', ...LINES], 'line 55: there is more after the closing line'],
  ])('fails with its line: %#', (lines, message) => expect(examine(lines)).rejects.toThrow(message));
});

it('refuses to replay an export that has lost a line', async () => {
  await expect(replay(LINES.toSpliced(9, 1))).rejects.toThrow('line 52: 51 lines were written');
});

it.each([
  ['verifying', verify],
  ['replaying', replay],
])('%s reports on an export with any line damaged, or names the line', (_name, examine) => {
  const damaged = LINES.map((line, at) =>
    fc
      .oneof(damagedText(line), { weight: 3, arbitrary: reshapedJson(JSON.parse(line)) })
      .map((text) => ({ at, text })),
  );
  const check = async ({ at, text }) =>
    expect((await examine(LINES.with(at, text))).findings).toBeInstanceOf(Array);
  return fuzz(fc.oneof(...damaged), check, ExportError);
});
