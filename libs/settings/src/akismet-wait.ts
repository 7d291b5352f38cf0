import type { Environment } from './environment';

/** How long a call to the Akismet API may take. Some of its clients give up after one second. */
export function readAkismetWaitMs(environment: Environment): number {
  return environment.integer('MODERATO_AKISMET_WAIT_MS', { min: 100, max: 20_000 }) ?? 700;
}
