import 'reflect-metadata';
import { plainToInstance } from 'class-transformer';
import { validateSync } from 'class-validator';
import fc from 'fast-check';
import { ChoiceField, IntegerField, ObjectField, Rule, TextField } from './fields';
import { isFaultless } from './quick-check';

class Inner {
  @Rule('must not shout', (text) => text !== 'NO')
  @TextField({ max: 3 })
  text;
}

class Base {
  @IntegerField({ min: 1, max: 5, optional: true })
  count;
}

class Outer extends Base {
  @ChoiceField(['a', 'b'])
  choice;

  @ObjectField(Inner, { optional: true })
  inner;
}

const odd = fc.constantFrom(null, 0, 9, '', 'NO', 'too long', true, [], [{ text: 'ok' }], {});
const mostly = (good) => fc.oneof({ arbitrary: good, weight: 4 }, { arbitrary: odd, weight: 1 });
const some = (fields) => fc.record(fields, { requiredKeys: [], noNullPrototype: true });
const inputs = some({
  choice: mostly(fc.constantFrom('a', 'b')),
  count: mostly(fc.integer({ min: 1, max: 5 })),
  inner: mostly(
    fc.oneof(some({ text: mostly(fc.constant('ok')) }), some({ text: fc.constant('ok'), more: odd })),
  ),
});

it.each([true, false])('agrees with class-validator, passing over unknown fields: %s', (passesOver) => {
  const outcomes = new Set();
  fc.assert(
    fc.property(inputs, (plain) => {
      const [quick, slow] = [plainToInstance(Outer, plain), plainToInstance(Outer, plain)];
      const options = { whitelist: true, forbidNonWhitelisted: !passesOver, stopAtFirstError: true };
      const isValid = validateSync(slow, options).length === 0;
      outcomes.add(isValid);
      expect(isFaultless(quick, passesOver)).toBe(isValid);
      if (isValid) expect(quick).toEqual(slow);
    }),
    { seed: 1, numRuns: 500 },
  );
  expect(outcomes.size).toBe(2);
});
