import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { runCommand } from './support/command';
import { oddSpam, ORDINARY, PLAIN_SPAM } from './support/lessons';

let folder;
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'moderato-score-'));
});
afterAll(() => rm(folder, { recursive: true }));

async function fileWith(name, content, encoding) {
  await writeFile(join(folder, name), content, encoding);
  return join(folder, name);
}

const jsonLines = (name, rows) =>
  fileWith(name, rows.map((row) => (typeof row === 'string' ? row : JSON.stringify(row))).join('\n'));
const labelled = (label, texts) => texts.map((text) => ({ label, text }));
const linesOf = async (...args) =>
  (await runCommand(['score', ...args])).stdout
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

it('prints a line for each row in order, each judged on its own and blind to its label', async () => {
  const copies = Array.from({ length: 6 }, (_, at) => ({
    text: ORDINARY[0],
    author: 'Reader',
    label: at % 2 ? 'spam' : 'ham',
    post_id: at,
  }));
  const lines = await linesOf(await jsonLines('rows.jsonl', [{ text: PLAIN_SPAM }, '{"broken', ...copies]));
  expect(lines.slice(0, 2)).toMatchObject([
    {
      line: 1,
      action: expect.stringMatching(/hold|spam/),
      spam_rules: ['spam_model'],
      model: { version: expect.any(String) },
    },
    { line: 2, action: null, error: { code: 'bad_json' } },
  ]);
  expect(lines.slice(2).map(({ action, spam_score }) => [action, spam_score])).toEqual(
    Array(6).fill(['publish', lines[2].spam_score]),
  );
});

it('knows nothing with --blank, until it learns', async () => {
  const probe = await jsonLines('probe.jsonl', [
    { text: PLAIN_SPAM },
    { text: oddSpam(7) },
    { text: 'Could you explain the second step?' },
  ]);
  const lessons = await jsonLines('lessons.jsonl', [
    ...labelled('spam', [0, 1, 2, 3, 4].map(oddSpam)),
    ...labelled('ham', ORDINARY),
  ]);
  expect((await linesOf(probe, '--blank')).map(({ action }) => action)).toEqual([
    'publish',
    'publish',
    'publish',
  ]);
  expect(
    (await linesOf(probe, '--blank', '--learn', lessons)).slice(1).map(({ spam_score }) => spam_score > 0.5),
  ).toEqual([true, false]);
});

it('follows a policy file, also one that Windows saved', async () => {
  const policy = await fileWith('policy.yaml', '\uFEFFpreset: s2\r\n', 'utf16le');
  const rows = await jsonLines('link.jsonl', [{ text: 'See https://a.example/page' }]);
  expect(await linesOf(rows, '--policy', policy)).toMatchObject([
    { action: 'reject', spam_rules: ['has_link'] },
  ]);
});

it('sums up a labelled file', async () => {
  const file = await jsonLines('labelled.jsonl', [
    ...labelled('spam', [PLAIN_SPAM]),
    ...labelled('ham', ORDINARY),
    { text: 'Unsure.' },
  ]);
  expect(await linesOf(file, '--summary', '--json')).toMatchObject([
    { spam: 1, ham: 5, skipped: 1, spam_caught_at_1pct_ham: 1, ham_not_published: 0 },
  ]);
  expect((await runCommand(['score', file, '--summary'])).stdout).toMatch(/^Spam published +0\.00%$/m);
});

it.each([
  [['--summary'], /--summary needs labels/],
  [['--learn', 'SELF'], /has no label to learn from/],
  [['--learn', 'no-such-file.csv'], /Cannot read no-such-file.csv/],
  [['--policy', 'SELF'], /is no valid policy: \/text: Unknown key/],
  [['--policy', 'no-such-file.yaml'], /Cannot read the policy/],
])('gives one line for %j', async (args, cause) => {
  const file = await jsonLines('unlabelled.jsonl', [{ text: 'Hello.' }]);
  const { code, stdout, stderr } = await runCommand([
    'score',
    file,
    ...args.map((arg) => (arg === 'SELF' ? file : arg)),
  ]);
  expect([code, stdout, stderr.trim().split('\n')]).toEqual([1, '', [expect.stringMatching(cause)]]);
});
