import { z } from 'zod';

const dateOrTime = z.union([z.iso.date(), z.iso.datetime({ offset: true })]);

/** An RFC 3339 time, or a date at midnight UTC, as a time in UTC. */
export function readPublicationTime(text: string): string | undefined {
  // RFC 3339 also allows a lower-case `t` and `z`, and a space for the `T`.
  const { data } = dateOrTime.safeParse(text.toUpperCase().replace(' ', 'T'));
  const time = data && new Date(data).toISOString();
  // An offset can carry a time out of the years that have four digits.
  return time && /^\d{4}-/.test(time) ? time : undefined;
}
