import { UserError } from '@moderato/settings';
import { hash } from 'node:crypto';
import { Spool } from './spool';

const MAX_ITEMS = 5_000_000;

/** A spool whose items are also found by a key. Each costs under 100 bytes of memory, however long its key is. */
export class KeyedSpool<Item> extends Spool<Item> {
  private readonly indexes = new Map<string, number>();

  get size(): number {
    return this.indexes.size;
  }

  /** False, with nothing added, for a key that is taken. */
  add(key: string, item: Item): boolean {
    const digest = digestOf(key);
    if (this.indexes.has(digest)) return false;
    if (this.size === MAX_ITEMS) {
      throw new UserError(`it has more than ${MAX_ITEMS.toLocaleString('en')} comments or pages. Split it.`);
    }
    this.indexes.set(digest, this.push(item));
    return true;
  }

  indexOf(key: string): number | undefined {
    return this.indexes.get(digestOf(key));
  }
}

// A string that was cut from the file would also keep the whole piece of the file that it was cut from.
function digestOf(key: string): string {
  return hash('md5', key, 'binary');
}
