import { version } from 'uuid';
import { newId } from './new-id';

it('makes UUIDv7s that sort as they were made, each with random bytes of its own', () => {
  const ids = Array.from({ length: 2000 }, newId);
  expect(ids.toSorted()).toEqual(ids);
  expect(new Set(ids.map(version))).toEqual(new Set([7]));
  expect(new Set(ids.map((id) => id.slice(-10))).size).toBe(ids.length);
});
