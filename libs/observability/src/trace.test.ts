import { damagedText, fuzz } from '@moderato/testing/fuzz';
import { setImmediate as tick } from 'node:timers/promises';
import { currentTrace, inTrace, traceFrom } from './trace';

const [TRACE, PARENT] = ['4bf92f3577b34da6a3ce929d0e0e4736', '00f067aa0ba902b7'];
const VALID = `00-${TRACE}-${PARENT}-01`;

it.each([VALID, `cc-${TRACE}-${PARENT}-01`, `cc-${TRACE}-${PARENT}-01-more`])('keeps %s', (header) => {
  expect(traceFrom(header)).toBe(VALID);
});

it.each([
  undefined,
  'ada@example.org',
  VALID.toUpperCase(),
  `${VALID}-more`,
  `${VALID}, ${VALID}`,
  `ff-${TRACE}-${PARENT}-01`,
  `00-${'0'.repeat(32)}-${PARENT}-01`,
  `00-${TRACE}-${'0'.repeat(16)}-01`,
])('starts a valid trace of its own for %s', (header) => {
  const started = traceFrom(header);
  expect(started).toMatch(/-00$/);
  expect(traceFrom(started)).toBe(started);
  expect(traceFrom(header)).not.toBe(started);
});

it('keeps overlapping traces apart, and lends none to what outlives them', async () => {
  let late;
  const after = (ticks) => async () => {
    for (let done = 0; done < ticks; done++) await tick();
    return currentTrace();
  };
  const seen = await Promise.all([
    inTrace('long', after(5)),
    inTrace('short', after(1)),
    inTrace('over', () => void (late = after(2)())),
  ]);
  expect([...seen, await late, currentTrace()]).toEqual(['long', 'short', undefined, undefined, undefined]);
  expect(await inTrace('again', after(1))).toBe('again');
});

it('makes a valid trace of any damaged header', () =>
  fuzz(damagedText(VALID, `cc-${TRACE}-${PARENT}-01-more`), (header) =>
    expect(traceFrom(header)).toMatch(/^00-[\da-f]{32}-[\da-f]{16}-[\da-f]{2}$/),
  ));
