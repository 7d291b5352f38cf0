import { Environment, messageOf, UserError } from '@moderato/settings';
import { request, type Dispatcher } from 'undici';
import { instanceUrl } from '../../options';

const JSON_LINES = 'application/x-ndjson';
/** Of silence from the instance. While we are the ones who pause, it does not run. */
const TIMEOUT_MS = 120_000;

export interface LongCall {
  headers: Dispatcher.ResponseData['headers'];
  chunks: AsyncIterable<Buffer>;
}

/** Calls an audit route whose answer is JSON Lines, and may take hours. Whatever goes wrong is a `UserError`. */
export async function longCall(
  url: string,
  method: 'GET' | 'POST',
  path: string,
  json?: object,
): Promise<LongCall> {
  const base = instanceUrl({ url });
  const environment = new Environment(process.env);
  const token =
    environment.matching('MODERATO_ADMIN_TOKEN', /^[!-~]+$/, 'visible ASCII characters, with no spaces') ??
    environment.missing('MODERATO_ADMIN_TOKEN', "the operator's token");
  const { statusCode, headers, body } = await request(`${base}/api/v1/admin/audit/${path}`, {
    method,
    headers: { authorization: `Bearer ${token}`, accept: JSON_LINES, 'content-type': 'application/json' },
    body: json && JSON.stringify(json),
    headersTimeout: TIMEOUT_MS,
    bodyTimeout: TIMEOUT_MS,
  }).catch((error: unknown) => {
    throw new UserError(`Cannot reach ${base}: ${messageOf(error)}`);
  });
  if (statusCode === 200 && headers['content-type']?.includes(JSON_LINES))
    return { headers, chunks: whole(body) };
  const problem = (await body.json().catch(() => undefined)) as { detail?: string } | undefined;
  throw new UserError(problem?.detail ?? `${base} answered ${statusCode}, and not as Moderato does.`);
}

async function* whole(body: AsyncIterable<Buffer>): AsyncGenerator<Buffer> {
  try {
    yield* body;
  } catch (error) {
    throw new UserError(`The instance broke off its answer (${messageOf(error)}). Its log may say why.`);
  }
}
