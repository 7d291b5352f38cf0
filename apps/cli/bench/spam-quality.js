// The figures of docs/spam.md, taken through `moderato score`: node apps/cli/bench/spam-quality.js DATA_FOLDER
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { performance } from 'node:perf_hooks';
import { fileURLToPath } from 'node:url';

const BIN = fileURLToPath(new URL('../bin/moderato.js', import.meta.url));
const [data] = process.argv.slice(2);
if (!data) throw new Error('Name the data folder, with eval/*.jsonl and youtube/*.csv in it.');
const scratch = mkdtempSync(join(tmpdir(), 'moderato-quality-'));

const score = (...args) =>
  execFileSync(process.execPath, [BIN, 'score', ...args], { encoding: 'utf8', maxBuffer: 2 ** 30 });
const summary = (...args) => JSON.parse(score(...args, '--summary', '--json'));
const percent = (share) => (share === null ? '' : `${(share * 100).toFixed(1)}%`);
const linesOf = (text) => text.split('\n').filter((line) => line.trim() !== '');
const filesIn = (folder) => readdirSync(join(data, folder)).map((name) => [name, join(data, folder, name)]);

function scratchFile(name, lines) {
  writeFileSync(join(scratch, name), lines.join('\n'));
  return join(scratch, name);
}

/** Teaches the first `countOf(size)` rows of each class, and judges the rest. */
function taught(rows, { header = [], countOf, args = [] }) {
  const lessons = ['spam', 'ham'].flatMap((label) => {
    const own = rows.filter((row) => row.label === label);
    return own.slice(0, countOf(own.length));
  });
  const fileOf = (name, some) => scratchFile(name, [...header, ...some.map(({ text }) => text)]);
  const rest = rows.filter((row) => !lessons.includes(row));
  return summary(fileOf('rest', rest), '--learn', fileOf('lessons', lessons), ...args);
}

const blogLines = [];
const quality = filesIn('eval').map(([set, file]) => {
  const cold = summary(file);
  const rows = linesOf(readFileSync(file, 'utf8')).map((text) => ({ text, label: JSON.parse(text).label }));
  if (cold.spam > 0) blogLines.push(...rows.map(({ text }) => text));
  return {
    set,
    'caught at 1%': percent(cold.spam_caught_at_1pct_ham),
    'taught 50 + 50':
      cold.spam > 0 ? percent(taught(rows, { countOf: () => 50 }).spam_caught_at_1pct_ham) : '',
    'spam published': percent(cold.spam_published),
    'ham not published': percent(cold.ham_not_published),
    'ham spam or rejected': percent(cold.ham_spam_or_rejected),
  };
});
console.table(quality);

const accuracies = filesIn('youtube').map(([, file]) => {
  const lines = readFileSync(file, 'utf8').split('\n');
  // A quoted field may span lines, and the command says where each row starts.
  const starts = linesOf(score(file)).map((line) => JSON.parse(line));
  const rows = starts.map(({ line, label }, at) => ({
    label,
    text: lines.slice(line - 1, (starts[at + 1]?.line ?? Infinity) - 1).join('\n'),
  }));
  return taught(rows, { header: [lines[0]], countOf: (size) => Math.floor(size * 0.7), args: ['--blank'] })
    .accuracy;
});
console.log(
  `TubeSpam: ${accuracies.map(percent).join(', ')}; mean ${percent(accuracies.reduce((sum, each) => sum + each) / accuracies.length)}`,
);

const many = Array(20).fill(blogLines).flat();
const manyFile = scratchFile('many', many);
const noFilters = scratchFile('policy', [
  'filters: { model: null, campaigns: null, links: null, words: null }',
]);
const [whole, bare] = [[], ['--policy', noFilters]].map((args) => {
  const seconds = [1, 2, 3].map(() => {
    const started = performance.now();
    score(manyFile, '--summary', ...args);
    return (performance.now() - started) / 1000;
  });
  return seconds.sort((one, other) => one - other)[1];
});
const rate = (seconds) => Math.round(many.length / seconds);
console.log(`Comments a second: ${rate(whole)} for the whole command, ${rate(whole - bare)} for its filters`);
rmSync(scratch, { recursive: true });
