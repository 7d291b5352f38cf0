import type { HttpAnswer, HttpRequest } from '@moderato/outbound';
import { FilterFailure, type FilterContext } from '../chain/filter';
import { rethrowAsFailure } from './calls';

const MAX_ANSWER_BYTES = 16_384;
/** No comment waits for feedback, and one that times out cannot be sent again. */
const FEEDBACK_TIMEOUT_FACTOR = 3;

export const FORM_HEADERS = { 'content-type': 'application/x-www-form-urlencoded; charset=utf-8' };

export type Manner = Pick<HttpRequest, 'timeoutMs' | 'isRepeatable'>;
export type Fields = Record<string, string | null | undefined>;

export function asQuestion(config: { timeout_ms: number }): Manner {
  return { timeoutMs: config.timeout_ms, isRepeatable: true };
}

export function asFeedback(config: { timeout_ms: number }): Manner {
  return { timeoutMs: config.timeout_ms * FEEDBACK_TIMEOUT_FACTOR, isRepeatable: false };
}

export function post(
  { outbound }: FilterContext,
  request: Omit<HttpRequest, 'maxAnswerBytes'>,
): Promise<HttpAnswer> {
  const headers = { 'user-agent': 'Moderato', ...request.headers };
  return outbound.http
    .post({ ...request, headers, maxAnswerBytes: MAX_ANSWER_BYTES })
    .catch(rethrowAsFailure);
}

export function successful(answer: HttpAnswer): HttpAnswer {
  if (answer.status >= 200 && answer.status < 300) return answer;
  const isRedirect = answer.status >= 300 && answer.status < 400;
  throw new FilterFailure(
    `It answered HTTP ${answer.status}${isRedirect ? ', and redirects are not followed' : ''}.`,
  );
}

export function urlUnder(baseUrl: string, path: string): URL {
  const url = new URL(baseUrl);
  url.pathname += url.pathname.endsWith('/') ? path : `/${path}`;
  return url;
}

export function givenFields(fields: Fields): Record<string, string> {
  return Object.fromEntries(
    Object.entries(fields).filter((field): field is [string, string] => typeof field[1] === 'string'),
  );
}

export function formOf(fields: Fields): string {
  return new URLSearchParams(givenFields(fields)).toString();
}
