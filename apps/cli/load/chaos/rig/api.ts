import { until } from '../until';

export interface Request {
  method?: string;
  body?: object;
  headers?: Record<string, string>;
}

/** A caller of the public API, on one site. */
export class Api {
  constructor(
    private readonly url: string,
    private readonly site: string,
    private readonly token: string,
  ) {}

  send(path: string, { method, body, headers }: Request = {}): Promise<Response> {
    const url = new URL(`/api/v1/${path}`, this.url);
    url.searchParams.set('site', this.site);
    return fetch(url, {
      method: method ?? (body ? 'POST' : 'GET'),
      headers: { authorization: `Bearer ${this.token}`, 'content-type': 'application/json', ...headers },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(30_000),
    });
  }

  /** Repeats the request until it succeeds. */
  insist<Answer>(path: string, request?: Request): Promise<Answer> {
    return until(`${path} succeeds`, async () => {
      const answer = await this.send(path, request);
      if (!answer.ok) throw new Error(await answer.text());
      return (await answer.json()) as Answer;
    });
  }
}
