const MINUTE = 60;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;
const SHOWN_AS_DATE = 30 * DAY;

/** Times as a language puts them. */
export class Times {
  private readonly relative: Intl.RelativeTimeFormat;
  private readonly dates: Intl.DateTimeFormat;
  private readonly moments: Intl.DateTimeFormat;

  constructor(
    locale: string,
    private readonly justNow: string,
  ) {
    this.relative = new Intl.RelativeTimeFormat(locale);
    this.dates = new Intl.DateTimeFormat(locale, { dateStyle: 'medium' });
    this.moments = new Intl.DateTimeFormat(locale, { dateStyle: 'long', timeStyle: 'short' });
  }

  /** A time in the future is a slow clock of the reader's. */
  ago(time: string, now = Date.now()): string {
    const seconds = (now - Date.parse(time)) / 1000;
    if (seconds < MINUTE) return this.justNow;
    if (seconds >= SHOWN_AS_DATE) return this.dates.format(new Date(time));
    const [unit, size] = unitOf(seconds);
    return this.relative.format(-Math.floor(seconds / size), unit);
  }

  in(seconds: number): string {
    const [unit, size] = unitOf(seconds);
    return this.relative.format(Math.max(1, Math.round(seconds / size)), unit);
  }

  exactly(time: string): string {
    return this.moments.format(new Date(time));
  }
}

function unitOf(seconds: number): [Intl.RelativeTimeFormatUnit, number] {
  if (seconds >= DAY) return ['day', DAY];
  if (seconds >= HOUR) return ['hour', HOUR];
  return seconds >= MINUTE ? ['minute', MINUTE] : ['second', 1];
}
