import { UserError } from '@moderato/settings';
import { KeyIndex } from './key-index';
import { Spool } from './spool';

const MAX_ITEMS = 5_000_000;

/** A spool whose items are also found by a key. */
export class KeyedSpool<Item> extends Spool<Item> {
  private readonly indexes = new KeyIndex();

  get size(): number {
    return this.indexes.size;
  }

  /** False, with nothing added, for a key that is taken. */
  add(key: string, item: Item): boolean {
    if (!this.indexes.add(key)) return false;
    if (this.push(item) < MAX_ITEMS) return true;
    throw new UserError(`it has more than ${MAX_ITEMS.toLocaleString('en')} comments or pages. Split it.`);
  }

  indexOf(key: string): number | undefined {
    return this.indexes.get(key);
  }
}
