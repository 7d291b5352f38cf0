import { eventOf } from '../chain/entry';
import { ERASURE_TYPE, erasureSchema } from '../chain/erasure';
import { erasedPartOf, type ErasablePart } from '../chain/personal-part';
import { placeOf } from '../export/findings';
import type { EntryLine, Header } from '../export/format';
import type { Trust } from './trust';
import type { Find, VerifyReport } from './verify-report';

const BLOCK_SIZE = 4096;
const GONE = { personal: 'Its personal part is', addresses: 'Its IP addresses are' };

/** Holds each erased part against the signed erasures, which an export carries ahead of their entries. */
export class Erasures {
  readonly counts: VerifyReport['erased'] = { personal: 0, addresses: 0, by_cause: {}, unaccounted: 0 };
  private readonly causes: string[] = [];
  /** For each entry, its cause's place in `causes`, counted from 1: two bytes, where a `Map` takes forty. */
  private readonly blocks = new Map<string, Uint16Array>();

  constructor(
    private readonly header: Header,
    private readonly trust: Trust,
    private readonly find: Find,
  ) {}

  learn(context: EntryLine): void {
    const event = eventOf(context);
    if (event?.type !== ERASURE_TYPE) return;
    const erasure = this.trust.vouchedFor(erasureSchema, event.data, placeOf(context));
    if (erasure?.archive !== this.header.archive || erasure.chain !== this.header.chain) return;
    const cause = this.causes.indexOf(erasure.cause) + 1 || this.causes.push(erasure.cause);
    for (const number of erasure.entries) this.blockOf(erasure.part, number)[number % BLOCK_SIZE] = cause;
  }

  check(entry: EntryLine): void {
    const part = erasedPartOf(entry);
    if (part === null) return;
    const { counts } = this;
    const cause = this.causes[(this.blockOf(part, entry.number)[entry.number % BLOCK_SIZE] ?? 0) - 1];
    counts[part]++;
    if (cause === undefined) {
      counts.unaccounted++;
      this.find('erased', placeOf(entry), `${GONE[part]} gone, and no purge or erasure accounts for that.`);
    } else counts.by_cause[cause] = (counts.by_cause[cause] ?? 0) + 1;
  }

  private blockOf(part: ErasablePart, number: number): Uint16Array {
    const name = `${part} ${Math.floor(number / BLOCK_SIZE)}`;
    const block = this.blocks.get(name) ?? new Uint16Array(BLOCK_SIZE);
    this.blocks.set(name, block);
    return block;
  }
}
