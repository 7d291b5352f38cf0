import { UserError } from '@moderato/settings';
import { excerpt, oneLine } from '@moderato/text';
import type { Result, RowError, Verdict } from './outcome';

export interface Answer {
  status: number;
  /** Empty unless the answer was a JSON object. */
  body: Record<string, unknown>;
  retryAfterMs?: number;
}

/** What an answer to a submission means for its row. One that no other row would escape is thrown. */
export function resultOf(answer: Answer, url: string): Result {
  const { status, body } = answer;
  const verdict = verdictOf(answer);
  if (verdict) return { kind: 'stored', verdict };

  const error = errorOf(answer);
  if (typeof body.comment_id === 'string') {
    return { kind: 'stored', verdict: { id: body.comment_id, status: 'rejected', code: error.code } };
  }
  if (status === 401 || (status === 403 && body.code === 'forbidden')) {
    throw new UserError(`${url} refused the key: ${error.detail}`);
  }
  if (status < 400 || status === 404 || status === 405) {
    throw new UserError(`${url} does not answer like a Moderato instance (HTTP ${status}). Check --url.`);
  }
  return { kind: 'refused', error };
}

export function verdictOf({ status: httpStatus, body }: Answer): Verdict | undefined {
  const { id, status, spam_score, spam_rules } = body;
  if (httpStatus >= 300 || typeof id !== 'string' || typeof status !== 'string') return undefined;
  return { id, status: printable(status), spam_score, spam_rules };
}

export function errorOf({ status, body }: Answer): RowError {
  const detail = printable(body.detail) || `HTTP ${status}`;
  const faults = (Array.isArray(body.errors) ? (body.errors as (Record<string, unknown> | null)[]) : [])
    .filter((fault) => !detail.includes(printable(fault?.detail)))
    .map((fault) => `${printable(fault?.pointer)} ${printable(fault?.detail)}`);
  return {
    code: printable(body.code) || `http_${status}`,
    detail: faults.length > 0 ? `${detail} (${faults.join('; ')})` : detail,
  };
}

/** An answer may quote a comment, and ends up on a terminal. */
function printable(value: unknown): string {
  return typeof value === 'string' ? excerpt(oneLine(value), 300) : '';
}
