import { aComment } from '@moderato/testing';
import { runChain } from './run-chain';

const link = (name, filter, changes = {}) => ({ name, filter, enabled: true, stop_on: [], ...changes });
const finding =
  (status, hits = []) =>
  () => ({ status, score: 0, hits });

it('runs filters in order, past one that is off or throws, until one stops the chain', async () => {
  const failures = [];
  const chain = [
    link('off', finding('spam'), { enabled: false }),
    link('broken', () => Promise.reject(new Error('bug'))),
    link('mild', finding('spam'), { stop_on: ['blatant'] }),
    link('sure', finding('blatant'), { stop_on: ['blatant'] }),
    link('never', finding('ham')),
  ];
  const { reports } = await runChain(chain, aComment('text'), (filter) => failures.push(filter));
  expect(reports.map(({ filter, status, stop }) => [filter, status, stop])).toEqual([
    ['off', 'disabled', false],
    ['broken', 'failed', false],
    ['mild', 'spam', false],
    ['sure', 'blatant', true],
  ]);
  expect(failures).toEqual(['broken']);
});

it("keeps the comment's own words out of the reports", async () => {
  const hit = { name: 'rule', weight: 0.1, detail: 'It fired.', excerpts: ['private words'] };
  const { reports, evidence } = await runChain(
    [link('filter', finding('ham', [hit]))],
    aComment('text'),
    () => undefined,
  );
  expect(JSON.stringify(reports)).not.toContain('private words');
  expect(evidence).toEqual([{ filter: 'filter', rule: 'rule', excerpts: ['private words'] }]);
});
