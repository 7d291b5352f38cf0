import type { operations, paths } from '@moderato/client';
import createClient from 'openapi-fetch';
import { ApiError, isProblem } from './api-error';

export const api = createClient<paths>();

type Responses<Name extends keyof operations> = operations[Name]['responses'];
type JsonOf<Message> = Message extends { content: { 'application/json': infer Json } } ? Json : never;

/** What an operation answers with: `Answer<'listCases'>`. */
export type Answer<Name extends keyof operations> = JsonOf<Responses<Name>[keyof Responses<Name>]>;
export type Body<Name extends keyof operations> = JsonOf<operations[Name]['requestBody']>;
export type Query<Name extends keyof operations> = NonNullable<operations[Name]['parameters']['query']>;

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
