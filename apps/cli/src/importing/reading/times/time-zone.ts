const formats = new Map<string, Intl.DateTimeFormat>();

/** The moment at which the zone's clocks showed this time, which is given as if it were UTC. */
export function inZone(shownMs: number, timeZone: string): number {
  // The first try may lie on the other side of a change to summer time.
  return shownMs - offsetAt(shownMs - offsetAt(shownMs, timeZone), timeZone);
}

function offsetAt(ms: number, timeZone: string): number {
  const format =
    formats.get(timeZone) ?? new Intl.DateTimeFormat('en', { timeZone, timeZoneName: 'longOffset' });
  formats.set(timeZone, format);
  const [, sign = '+', hours = 0, minutes = 0] = /GMT([+-])(\d\d):(\d\d)/.exec(format.format(ms)) ?? [];
  return Number(`${sign}1`) * (Number(hours) * 60 + Number(minutes)) * 60_000;
}
