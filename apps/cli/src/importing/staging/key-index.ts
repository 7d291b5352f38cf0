import { hash } from 'node:crypto';

/** 96 bits of a key's hash, then its number plus one. */
const SLOT_BYTES = 16;
const DIGEST_BYTES = 12;

/**
 * Numbers by key, in about 32 bytes each. A `Map` would lie on the heap, which V8 lets grow to four times
 * what it holds.
 */
export class KeyIndex {
  size = 0;
  private slots = Buffer.alloc(8 * SLOT_BYTES);

  get(key: string): number | undefined {
    const stored = this.slots.readUInt32LE(this.slotOf(hash('md5', key, 'buffer')) + DIGEST_BYTES);
    return stored === 0 ? undefined : stored - 1;
  }

  /** Gives a new key the next number. False for one that has a number. */
  add(key: string): boolean {
    const digest = hash('md5', key, 'buffer');
    const slot = this.slotOf(digest);
    if (!isFree(this.slots, slot)) return false;
    digest.writeUInt32LE(++this.size, DIGEST_BYTES);
    this.slots.set(digest, slot);
    if (this.size * SLOT_BYTES > this.slots.length * 0.7) this.grow();
    return true;
  }

  /** The offset of the slot that has this digest, or else of the free one where it belongs. */
  private slotOf(digest: Buffer): number {
    const { slots } = this;
    let slot = (digest.readUInt32LE() * SLOT_BYTES) % slots.length;
    while (!isFree(slots, slot) && digest.compare(slots, slot, slot + DIGEST_BYTES, 0, DIGEST_BYTES) !== 0) {
      slot = (slot + SLOT_BYTES) % slots.length;
    }
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = Buffer.alloc(old.length * 2);
    for (let slot = 0; slot < old.length; slot += SLOT_BYTES) {
      if (isFree(old, slot)) continue;
      const entry = old.subarray(slot, slot + SLOT_BYTES);
      this.slots.set(entry, this.slotOf(entry));
    }
  }
}

function isFree(slots: Buffer, slot: number): boolean {
  return slots.readUInt32LE(slot + DIGEST_BYTES) === 0;
}
