import { resolvePolicy } from '@moderato/policy';
import { Environment } from '@moderato/settings';
import { exampleOf, learn, shippedModel } from '@moderato/spam-model';
import { aComment } from '@moderato/testing';
import { buildSync } from 'esbuild';
import { appendFileSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { FilterKit, FilterThread, RecentSightings, runChain } from '../index';

const WORKER = resolve(`node_modules/.cache/moderato/filter-thread-${process.pid}.mjs`);
const CAMPAIGN = 'Remarkable savings on garden furniture for everybody, only at https://chairs.example/now';
const policy = resolvePolicy({ filters: { heuristics: {}, words: { mask: { words: ['darn'] } } } });
const comments = [
  'A fair point, well made.',
  'Darn it, příliš žluťoučký 🐎',
  'quillfeather marmalade',
  ...Array(6).fill(CAMPAIGN),
].map((text, at) => aComment(text, { author_id: `u${at}`, submitted_at: `2026-01-01T00:00:0${at}.000Z` }));

const build = () =>
  buildSync({
    entryPoints: [resolve(__dirname, 'filter-thread.worker.ts')],
    outfile: WORKER,
    tsconfig: 'tsconfig.base.json',
    bundle: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
  });

function chainOn(thread, taughtTo = async () => undefined) {
  const models = { base: shippedModel(), taughtTo };
  const use = { site: { slug: 'blog', url: null }, models, sightings: new RecentSightings(100), thread };
  const kit = new FilterKit(new Environment({ MODERATO_SECRET_KEY: 'a-secret-key-for-tests' }));
  return kit.chainOf(policy, 'article', use);
}

const hasFailed = ({ reports }) => reports.some(({ status }) => status === 'failed');

async function resultsOf(thread, taught) {
  const chain = chainOn(thread, async () => taught);
  const results = [];
  for (const comment of comments) results.push(await runChain(chain, comment, () => undefined));
  return results;
}

afterAll(() => rmSync(WORKER));

it("finds what the filters find on the caller's thread, with and without a site's model", async () => {
  build();
  const example = exampleOf({ content: 'quillfeather marmalade', name: 'Reader', url: null, email: null });
  const taught = { model: await learn(shippedModel(), [{ label: 'spam', example }]), version: 7 };
  const thread = new FilterThread(WORKER);
  const threaded = [await resultsOf(thread), await resultsOf(thread, taught)];
  await thread.close();

  expect(threaded).toEqual([await resultsOf(), await resultsOf(undefined, taught)]);
  for (const finding of ['campaign_text', '**** it', '+site.7'])
    expect(JSON.stringify(threaded)).toContain(finding);
});

it("reads the same comment again once the site's model can be loaded", async () => {
  build();
  const thread = new FilterThread(WORKER);
  const chain = chainOn(thread, jest.fn().mockRejectedValueOnce(new Error('Away')).mockResolvedValue());
  const giveUp = (_filter, error) => {
    throw error;
  };
  const attempt = () => runChain(chain, comments[0], giveUp).then(hasFailed, ({ message }) => message);
  const outcomes = [await attempt(), await attempt()];
  await thread.close();

  expect(outcomes).toEqual(['Away', false]);
});

it('fails only the comment that ends the thread, and not the rest of its batch', async () => {
  build();
  appendFileSync(
    WORKER,
    `(await import('node:worker_threads')).parentPort.on('message', (request) => {
       if (request.includes('quillfeather')) throw new Error();
     });`,
  );
  const thread = new FilterThread(WORKER);
  const chain = chainOn(thread);
  const results = await Promise.all(comments.slice(0, 4).map((one) => runChain(chain, one, () => undefined)));
  await thread.close();

  expect(results.map(hasFailed)).toEqual([false, false, true, false]);
});

it('fails the comment in hand when the thread dies, and starts another for the next', async () => {
  writeFileSync(
    WORKER,
    "(await import('node:worker_threads')).parentPort.on('message', () => { throw new Error(); });",
  );
  const thread = new FilterThread(WORKER);
  const statusesIn = (results) =>
    new Set(results.flatMap(({ reports }) => reports.map(({ status }) => status)));
  expect(statusesIn(await resultsOf(thread))).toEqual(new Set(['failed']));
  build();
  expect(statusesIn(await resultsOf(thread))).not.toContain('failed');
  await thread.close();
});
