import { pause } from '@moderato/concurrency';

const WORK_MS = 2;
const REST_MS = 2;

/** Long work calls the result between its steps, and so leaves the thread to others for half of the time. */
export function pace(signal: AbortSignal): () => Promise<void> | undefined {
  let restAt = performance.now() + WORK_MS;
  const rest = async () => {
    await pause(REST_MS, signal);
    restAt = performance.now() + WORK_MS;
  };
  return () => (performance.now() < restAt ? undefined : rest());
}
