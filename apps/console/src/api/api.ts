import type { paths } from '@moderato/client';
import createClient from 'openapi-fetch';
import { ApiError, isProblem } from './api-error';

export const api = createClient<paths>();

export type { Answer, Body, Query } from '@moderato/client';

/** The answer to a call, or else an `ApiError`: `dataOf(api.GET(…))`. */
export async function dataOf<Data>(
  call: Promise<{ data?: Data; error?: unknown; response: Response }>,
): Promise<Data> {
  const { data, error, response } = await call.catch((cause: unknown) => {
    const isTimeout = cause instanceof DOMException && cause.name === 'TimeoutError';
    throw isTimeout || cause instanceof TypeError ? ApiError.unanswered() : cause;
  });
  if (response.ok) return data as Data;
  throw isProblem(error) ? new ApiError(error) : ApiError.unanswered(response.status);
}
