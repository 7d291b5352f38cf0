import { useSyncExternalStore } from 'react';
import { formatMoment, formatRelative } from './format';

const TICK_MS = 10_000;
const listeners = new Set<() => void>();
let now = Date.now();

setInterval(() => {
  now = Date.now();
  for (const listener of listeners) listener();
}, TICK_MS);

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

/** The time, from one clock that all of the page shares. */
export function useNow(): number {
  return useSyncExternalStore(subscribe, () => now);
}

export function RelativeTime({ time }: { time: string }) {
  return (
    <time dateTime={time} title={formatMoment(time)}>
      {formatRelative(time, useNow())}
    </time>
  );
}
