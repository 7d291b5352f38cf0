import { availableParallelism } from 'node:os';
import { setFlagsFromString } from 'node:v8';

/**
 * On a machine with plenty of memory, V8 lets garbage grow to three times what is alive before it collects.
 * @param garbagePercent More of it costs memory, and saves collections.
 */
export function keepHeapSmall(garbagePercent = 50): void {
  setFlagsFromString(`--heap-growing-percent=${garbagePercent}`);
  // After one rush, V8 would put every comment straight among the long-lived objects, which are dear to collect.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // The collector's four helpers would only take turns with each other, and with Postgres.
  if (availableParallelism() <= 2) setFlagsFromString('--no-parallel-scavenge');
}
