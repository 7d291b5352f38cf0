/** How long a finished delivery is kept. While it is there, a repeat of its event sends nothing. */
export const KEPT_DAYS = 30;

/** A day less, for clocks that differ. What is older may have been sent and pruned, so it is passed over. */
export function isRecent(time: string): boolean {
  return Date.now() - Date.parse(time) < (KEPT_DAYS - 1) * 86_400_000;
}
