import { CircuitBreaker, FAILURES_TO_OPEN, OPEN_MS } from './circuit-breaker';

let now: number;
let breaker: CircuitBreaker;

const outcomeOf = (call: () => Promise<string>) => breaker.run(call).catch((error: Error) => error.message);
const succeed = () => outcomeOf(async () => 'answered');
const fail = async (times = 1) => {
  for (let count = 0; count < times; count++) await outcomeOf(() => Promise.reject(new Error('failed')));
};

function slowCall() {
  let finish!: (value: string) => void;
  const outcome = outcomeOf(() => new Promise((resolve) => (finish = resolve)));
  return () => (finish('answered'), outcome);
}

beforeEach(() => {
  now = 0;
  breaker = new CircuitBreaker(() => now);
});

it('counts only failures in a row', async () => {
  await fail(FAILURES_TO_OPEN - 1);
  await succeed();
  await fail(FAILURES_TO_OPEN - 1);
  expect(await succeed()).toBe('answered');
});

it('stays open for its whole time', async () => {
  await fail(FAILURES_TO_OPEN);
  now = OPEN_MS - 1;
  expect(await succeed()).toMatch(/^Not asked/);
});

it('then lets one call through, whose success closes it', async () => {
  await fail(FAILURES_TO_OPEN);
  now = OPEN_MS;
  const finishTrial = slowCall();
  expect(await succeed()).toMatch(/^Not asked/);
  await finishTrial();
  await fail();
  expect(await succeed()).toBe('answered');
});

it('opens again when that call fails', async () => {
  await fail(FAILURES_TO_OPEN);
  now = OPEN_MS;
  await fail();
  expect(await succeed()).toMatch(/^Not asked/);
  now = 2 * OPEN_MS;
  expect(await succeed()).toBe('answered');
});

it('is not closed by a call from before it opened', async () => {
  const finishEarlyCall = slowCall();
  await fail(FAILURES_TO_OPEN);
  expect(await finishEarlyCall()).toBe('answered');
  expect(await succeed()).toMatch(/^Not asked/);
});
