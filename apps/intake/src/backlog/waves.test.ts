import { Waves } from './waves';

let waves, announce, gone;
const settled = () => jest.advanceTimersByTimeAsync(0);
const join = (...ids) => {
  for (const id of ids) void waves.join(id).then(() => gone.push(id));
  return settled();
};

beforeEach(() => {
  jest.useFakeTimers();
  gone = [];
  waves = new Waves({ onVerdicts: (listener) => (announce = listener) });
});
afterEach(() => jest.useRealTimers());

it('never holds a caller who waits for each verdict', async () => {
  await join('a');
  announce(['a']);
  await join('b');
  waves.end(['b']);
  await join('c');
  expect(gone).toEqual(['a', 'b', 'c']);
});

it('sends off what has gathered with the first verdict of the wave ahead, and with no other', async () => {
  await join('a', 'b', 'c');
  announce(['earlier']);
  await settled();
  expect(gone).toEqual(['a']);

  announce(['a']);
  await join('d');
  expect(gone).toEqual(['a', 'b', 'c']);

  announce(['c']);
  await settled();
  expect(gone).toEqual(['a', 'b', 'c', 'd']);
});

it('waits 40 ms at most for a wave that gets no verdict', async () => {
  await join('a', 'b');
  await jest.advanceTimersByTimeAsync(39);
  expect(gone).toEqual(['a']);
  await jest.advanceTimersByTimeAsync(1);
  expect(gone).toEqual(['a', 'b']);
});
