import type { ErasureWork } from '@moderato/events';
import type { Erasure } from './erasure/erasure';
import type { Holding } from './export/holding';
import type { Search } from './people/search';
import type { Expiry } from './retention/expiry';

/** What one service holds on people. Export, erasure and retention are the same everywhere but for this. */
export abstract class PersonalData {
  abstract readonly service: string;
  abstract readonly holdings: Holding[];
  readonly searches: Search[] = [];
  readonly expiries: Expiry[] = [];

  /** Runs at least once, and again whenever more ids are listed. Returns what it has to keep, if anything. */
  abstract erase(erasure: Erasure): Promise<ErasureWork['kept']>;
}
