import createClient, { type Client } from 'openapi-fetch';
import type { paths } from '../api.generated';
import { isProblem, ModeratoError, unavailable } from './moderato-error';
import { fetchWithRetries, retryAfterSeconds, type Patience } from './retries';
import type { Answer, Body, Comment, Query } from './shapes';

export interface ModeratoOptions extends Partial<Patience> {
  /** The instance, such as `https://comments.example`. */
  url: string;
  /** The site's API key. For the routes under `/admin`, the operator's token. */
  key: string;
}

export interface CallOptions {
  /** Ends the call, with its retries. */
  signal?: AbortSignal;
}

export interface SubmitOptions extends CallOptions {
  /** By default a random one. Give your own, such as a form's id, and a second call makes no second comment. */
  idempotencyKey?: string;
  /** With `false` the answer is `pending`, and comes as soon as the comment is stored. */
  waitForVerdict?: boolean;
}

/** For a site's server. Every call throws a `ModeratoError` when it is refused, or gets no answer. */
export class Moderato {
  /** Every route of the API, typed and with the same retries. It returns a refusal as `error`. */
  readonly api: Client<paths>;

  constructor({ url, key, retries = 3, timeoutMs = 10_000, maxWaitMs = 10_000 }: ModeratoOptions) {
    if (!/^https?:\/\/./i.test(url)) throw new TypeError('"url" must start with http:// or https://.');
    if (!key) throw new TypeError('"key" must be the API key of a site.');
    this.api = createClient<paths>({
      baseUrl: url,
      headers: { authorization: `Bearer ${key}` },
      fetch: (request) => fetchWithRetries(request, { retries, timeoutMs, maxWaitMs }),
    });
  }

  /** Stores the comment once, however many tries that takes, and returns it with its verdict. */
  submit(body: Body<'submitComment'>, options: SubmitOptions = {}): Promise<Comment> {
    const { idempotencyKey = crypto.randomUUID(), waitForVerdict = true, signal } = options;
    const header = {
      'Idempotency-Key': idempotencyKey,
      Prefer: waitForVerdict ? undefined : 'respond-async',
    };
    return answerOf(this.api.POST('/api/v1/comments', { params: { header }, body, signal }));
  }

  /** One comment, in its present state. */
  comment(id: string, { signal }: CallOptions = {}): Promise<Comment> {
    return answerOf(this.api.GET('/api/v1/comments/{id}', { params: { path: { id } }, signal }));
  }

  /** A target's visible comments. With `user_id`, that user's waiting ones too. */
  comments(query: Query<'listComments'>, { signal }: CallOptions = {}): Promise<Answer<'listComments'>> {
    return answerOf(this.api.GET('/api/v1/comments', { params: { query }, signal }));
  }

  /** The same by thread, each with its first replies. */
  threads(query: Query<'listThreads'>, { signal }: CallOptions = {}): Promise<Answer<'listThreads'>> {
    return answerOf(this.api.GET('/api/v1/comments/threads', { params: { query }, signal }));
  }

  /** `body.author` is the user who edits. The new text gets a verdict of its own. */
  edit(id: string, body: Body<'editComment'>, { signal }: CallOptions = {}): Promise<Comment> {
    return answerOf(this.api.PUT('/api/v1/comments/{id}', { params: { path: { id } }, body, signal }));
  }

  /** `query.user_id` is the user who deletes. Replies go too. */
  async delete(id: string, query: Query<'deleteComment'>, { signal }: CallOptions = {}): Promise<void> {
    await answerOf(this.api.DELETE('/api/v1/comments/{id}', { params: { path: { id }, query }, signal }));
  }
}

/** The API's types also cover a visitor's answers, so each method says what a key gets. */
async function answerOf<Data>(
  call: Promise<{ data?: unknown; error?: unknown; response: Response }>,
): Promise<Data> {
  const { data, error, response } = await call.catch((cause: unknown) => {
    if (!(cause instanceof SyntaxError)) throw cause;
    throw new ModeratoError(unavailable(200, 'The answer is not JSON. Is "url" that of Moderato?'), {
      cause,
    });
  });
  if (response.ok) return data as Data;
  const { status } = response;
  const problem = isProblem(error)
    ? error
    : unavailable(status, `The answer was ${status}, and not from Moderato.`);
  throw new ModeratoError(problem, { retryAfterSeconds: retryAfterSeconds(response) });
}
