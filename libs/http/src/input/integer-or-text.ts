import { Transform } from 'class-transformer';

/** Reads a whole number as its digits, for the ids that many sites keep as numbers. */
export function IntegerOrText(): PropertyDecorator {
  return Transform(({ value }: { value: unknown }) => (Number.isSafeInteger(value) ? String(value) : value));
}
