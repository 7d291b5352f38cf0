import { Problem } from '@moderato/http';

export function overloaded(cause: string, seconds: number): Problem {
  const headers = { 'retry-after': String(seconds) };
  return new Problem(503, 'overloaded', `${cause} This one was not stored. Try again.`, { headers });
}
