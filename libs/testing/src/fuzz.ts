import fc from 'fast-check';

/** `FUZZ_RUNS` makes a longer search, from a new seed. */
const RUNS = Number(process.env.FUZZ_RUNS);
const SETTINGS = RUNS ? { numRuns: RUNS } : { numRuns: 100, seed: 1 };

const MARKS = [...Array.from('\0\r\n\t "\'\\,;:=&%<>[]{}/.+-09Z'), '\uFEFF', '\ud83d', '😀', '9'.repeat(30)];
const ODD_VALUES: unknown[] = [
  undefined,
  null,
  '',
  '\0',
  -1,
  1e300,
  [],
  {},
  [null],
  { toString: 1, valueOf: 1 },
];

/** Tries `check` on many inputs. It may throw a `Refusal` and nothing else, and must not refuse them all. */
export async function fuzz<Input>(
  inputs: fc.Arbitrary<Input>,
  check: (input: Input) => unknown,
  Refusal?: new (...causes: never[]) => Error,
): Promise<void> {
  let taken = 0;
  const property = fc.asyncProperty(inputs, async (input) => {
    try {
      await check(input);
      taken++;
    } catch (error) {
      if (!Refusal || !(error instanceof Refusal)) throw error;
    }
  });
  await fc.assert(property, SETTINGS);
  if (taken === 0) throw new Error('Every input was refused, so the samples are not valid.');
}

/** Mostly a sample with a few parts cut, doubled or added; sometimes any text. */
export function damagedText(...samples: string[]): fc.Arbitrary<string> {
  const anyText = fc.string({ unit: 'binary' });
  return fc.oneof(anyText, {
    weight: 5,
    arbitrary: edited(samples, fc.oneof(fc.constantFrom(...MARKS), anyText)),
  });
}

/** The same for bytes. */
export function damagedBytes(...samples: Uint8Array[]): fc.Arbitrary<Buffer> {
  const asText = (bytes: Uint8Array) => Buffer.from(bytes).toString('latin1');
  const anyBytes = fc.uint8Array().map(asText);
  const additions = fc.oneof(fc.constantFrom(...MARKS), anyBytes);
  return fc
    .oneof(anyBytes, { weight: 5, arbitrary: edited(samples.map(asText), additions) })
    .map((text) => Buffer.from(text, 'latin1'));
}

/** Sound JSON, in which one part of the sample, at any depth, is missing or is some other value. */
export function reshapedJson(sample: unknown): fc.Arbitrary<string> {
  const values = fc.oneof(
    { weight: 3, arbitrary: fc.constantFrom(...ODD_VALUES) },
    fc.jsonValue({ maxDepth: 2 }),
  );
  let parts = 0;
  JSON.stringify(sample, (_, value: unknown) => (parts++, value));
  return fc.tuple(fc.noBias(fc.integer({ min: 1, max: parts })), values).map(([place, other]) => {
    let at = 0;
    return JSON.stringify(sample, (_, value: unknown) => (at++ === place ? other : value));
  });
}

function edited(samples: string[], additions: fc.Arbitrary<string>): fc.Arbitrary<string> {
  const edit = fc.record({
    place: fc.noBias(fc.nat()),
    length: fc.nat(8),
    copies: fc.nat(2),
    added: fc.oneof(fc.constant(''), additions),
  });
  return fc.tuple(fc.constantFrom(...samples), fc.array(edit, { maxLength: 3 })).map(([sample, edits]) =>
    edits.reduce((text, { place, length, copies, added }) => {
      const start = place % (text.length + 1);
      const end = start + length;
      return text.slice(0, start) + text.slice(start, end).repeat(copies) + added + text.slice(end);
    }, sample),
  );
}
