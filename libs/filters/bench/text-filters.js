// Usage: node libs/filters/bench/text-filters.js LIST COMMENTS.jsonl...
// LIST has a term on each line. Each row of comments has `text`, and may have `author`, `url` and `label`.
import { build } from 'esbuild';
import { mkdirSync, readFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { fileURLToPath } from 'node:url';

const WARM_UP_PASSES = 15;
const PASSES = 15;

const [listFile, ...commentFiles] = process.argv.slice(2);
if (commentFiles.length === 0) {
  console.error('Usage: node libs/filters/bench/text-filters.js LIST COMMENTS.jsonl...');
  process.exit(2);
}

const { resolvePolicy, heuristicsFilter, linksFilter, wordsFilter } = await loadSource();
const list = readFileSync(listFile, 'utf8');
const rows = commentFiles.flatMap((file) =>
  readFileSync(file, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line)),
);
const comments = rows.map(({ text, author, url }) => ({
  personal: { content: text, author: { name: author || null, email: null, url: url || null } },
}));

const defaults = resolvePolicy({}).filters;
const withList = resolvePolicy({ filters: { words: { spam: { substrings: list } } } }).filters.words;
const [heuristics, links, words] = [
  heuristicsFilter(resolvePolicy({ preset: 'myclub' }).filters.heuristics),
  linksFilter(defaults.links),
  wordsFilter(defaults.words),
];
const [listed, buildMs] = timed(() => wordsFilter(withList));

const meanLength = Math.round(rows.reduce((sum, { text }) => sum + text.length, 0) / rows.length);
console.log(
  `${cpus()[0].model}, Node ${process.version}; ${rows.length} comments, mean length ${meanLength}`,
);
console.log(`The list builds in ${buildMs.toFixed(0)} ms.`);
console.table({
  'words, with the list': measure([listed]),
  'words, defaults': measure([words]),
  'links, defaults': measure([links]),
  'heuristics, links and words, defaults': measure([heuristics, links, words]),
});

/** The median pass, once the compiler has settled. */
function measure(filters) {
  const isSpam = comments.map((comment) => filters.some((filter) => filter.check(comment).status !== 'ham'));
  // Fresh copies, because a comment's links are remembered with it.
  const all = () =>
    comments.forEach(({ personal }) => {
      const comment = { personal: { ...personal } };
      filters.forEach((filter) => filter.check(comment));
    });
  for (let pass = 0; pass < WARM_UP_PASSES; pass++) all();
  const times = Array.from({ length: PASSES }, () => timed(all)[1]).sort((one, other) => one - other);
  const called = (label) => rows.filter((row, at) => row.label === label && isSpam[at]).length;
  return {
    'ms a comment': Number((times[PASSES >> 1] / comments.length).toFixed(3)),
    'spam called spam': called('spam'),
    'ham called spam': called('ham'),
  };
}

/** In milliseconds of processor time, which other work on the machine disturbs less than the clock's. */
function timed(work) {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  return [result, (user + system) / 1000];
}

/** The product's build exports no filter, so the benchmark bundles its own. */
async function loadSource() {
  const cache = new URL('../../../node_modules/.cache/', import.meta.url);
  const bundle = new URL('text-filters-bench.mjs', cache);
  const filters = ['heuristics', 'links', 'words'].map(
    (name) => `export * from '../src/${name}/${name}.filter';`,
  );
  mkdirSync(cache, { recursive: true });
  await build({
    stdin: {
      contents: [...filters, "export { resolvePolicy } from '@moderato/policy';"].join('\n'),
      resolveDir: fileURLToPath(new URL('.', import.meta.url)),
    },
    tsconfig: fileURLToPath(new URL('../../../tsconfig.base.json', import.meta.url)),
    outfile: fileURLToPath(bundle),
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
  });
  return import(bundle.href);
}
