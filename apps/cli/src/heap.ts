import { setFlagsFromString } from 'node:v8';

/** On a machine with plenty of memory, V8 lets garbage grow to three times what is alive before it collects. */
export function keepHeapSmall(): void {
  setFlagsFromString('--heap-growing-percent=50');
}
