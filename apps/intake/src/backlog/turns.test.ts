import { Environment } from '@moderato/settings';
import { Turns } from './turns';

let decide, admitted, refused, turns;

function send(site, ...ids) {
  for (const id of ids) {
    turns.take({ site, id }).then(
      () => admitted.push(id),
      (problem) => refused.push([id, problem.status, problem.headers['retry-after']]),
    );
  }
  return jest.advanceTimersByTimeAsync(0);
}

beforeEach(() => {
  jest.useFakeTimers();
  [admitted, refused] = [[], []];
  const waits = { onVerdicts: (hear) => (decide = hear) };
  turns = new Turns(new Environment({ MODERATO_SITE_IN_FLIGHT: '2' }), waits, { refuseIfFull() {} });
  decide([]);
});

afterEach(() => jest.useRealTimers());

it("makes a site's flood wait for its own verdicts, in order, and lets other sites by", async () => {
  await send('loud', 'a', 'b', 'c', 'd');
  await send('quiet', 'q');
  expect(admitted).toEqual(['a', 'b', 'q']);
  decide(['q', 'b']);
  await send('loud');
  expect(admitted).toEqual(['a', 'b', 'q', 'c']);
});

it('frees the turn of a comment that takes long, and refuses those that would wait too long', async () => {
  await send('loud', ...'abcdefg');
  for (let second = 0; second < 5; second++) {
    decide([]);
    await jest.advanceTimersByTimeAsync(1000);
  }
  expect(admitted).toEqual([...'abcdef']);
  expect(refused).toEqual([['g', 503, '1']]);
});

it('holds nothing back while no verdicts come', async () => {
  await jest.advanceTimersByTimeAsync(2001);
  await send('loud', ...'abcd');
  expect(admitted).toEqual([...'abcd']);
});
