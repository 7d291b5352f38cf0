export type Cancel = () => void;

/** A timer that first lets waiting messages in: our own event loop being late is no fault of a plugin's. */
export function deadline(ms: number, onMissed: () => void): Cancel {
  let lastChance: NodeJS.Immediate | undefined;
  const timer = setTimeout(() => {
    lastChance = setImmediate(onMissed);
  }, ms);
  return () => {
    clearTimeout(timer);
    clearImmediate(lastChance);
  };
}
