import { aComment } from '@moderato/testing';
import { FilterFailure } from './filter';
import { runChain } from './run-chain';

const link = (name, check, stopOn = []) => ({ name, filter: { check }, stopOn });
const finding = (status, changes) => () => ({ status, score: 0, hits: [], ...changes });
const run = (chain, onError = () => undefined) => runChain(chain, aComment('text'), onError);

it('runs filters in order, past those that fail, until one stops the chain', async () => {
  const bugs = [];
  const chain = [
    link('away', () => Promise.reject(new FilterFailure('No answer in time.'))),
    link('broken', () => Promise.reject(new Error('may quote a secret'))),
    link('mild', finding('spam'), ['blatant']),
    link('sure', finding('blatant'), ['blatant']),
    link('never', finding('ham')),
  ];
  const { reports } = await run(chain, (filter) => bugs.push(filter));
  expect(reports.map(({ filter, status, stop, error }) => [filter, status, stop, error])).toEqual([
    ['away', 'failed', false, 'No answer in time.'],
    ['broken', 'failed', false, 'An error that is in the log.'],
    ['mild', 'spam', false, undefined],
    ['sure', 'blatant', true, undefined],
  ]);
  expect(bugs).toEqual(['broken']);
});

it("keeps the comment's own words out of the reports", async () => {
  const hits = [{ name: 'rule', weight: 0.1, detail: 'It fired.', excerpts: ['private words'] }];
  const { reports, evidence } = await run([
    link('filter', finding('ham', { hits, masked: { content: 'private *****', name: null } })),
  ]);
  expect(JSON.stringify(reports)).not.toContain('private');
  expect(evidence).toEqual([{ filter: 'filter', rule: 'rule', excerpts: ['private words'] }]);
});

it("applies every filter's masks", async () => {
  const masking = (content, name) => link(content, finding('ham', { masked: { content, name } }));
  const { masked } = await run([masking('😀 *** two', 'Al'), masking('😀 one ***', '**')]);
  expect(masked).toEqual({ content: '😀 *** ***', name: '**' });
});
