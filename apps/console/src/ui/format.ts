const UNITS = [
  { name: 'y', seconds: 365 * 86_400 },
  { name: 'd', seconds: 86_400 },
  { name: 'h', seconds: 3600 },
  { name: 'min', seconds: 60 },
];

const NUMBER = new Intl.NumberFormat('en');
const MOMENT = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

/** In its largest unit, or with `parts` of 2 in the next one too: "3 d", "3 d 4 h". */
export function formatDuration(seconds: number, parts: 1 | 2 = 1): string {
  const at = UNITS.findIndex((unit) => seconds >= unit.seconds);
  const [unit, next] = [UNITS[at], UNITS[at + 1]];
  if (!unit) return `${Math.max(0, Math.floor(seconds))} s`;
  const whole = `${Math.floor(seconds / unit.seconds)} ${unit.name}`;
  const rest = seconds % unit.seconds;
  return parts === 2 && next && rest >= next.seconds ? `${whole} ${formatDuration(rest)}` : whole;
}

export function formatRelative(time: string, now: number): string {
  const seconds = (now - Date.parse(time)) / 1000;
  if (Math.abs(seconds) < 60) return 'just now';
  return seconds > 0 ? `${formatDuration(seconds)} ago` : `in ${formatDuration(-seconds)}`;
}

export function formatMoment(time: string): string {
  return MOMENT.format(new Date(time));
}

export function formatNumber(number: number): string {
  return NUMBER.format(number);
}

/** A dash where there is nothing to take a share of. */
export function formatShare(part: number, whole: number): string {
  return whole === 0 ? '–' : `${Math.round((100 * part) / whole)}%`;
}

/** "soft_limit" as "Soft limit". */
export function humanise(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1).replaceAll('_', ' ');
}

/** "1 comment", "1,200 comments". */
export function countOf(count: number, noun: string, plural = `${noun}s`): string {
  return `${formatNumber(count)} ${count === 1 ? noun : plural}`;
}
