import { Environment, messageOf, UserError } from '@moderato/settings';
import type { Fault } from '@moderato/text';
import { instanceUrl } from '../options';

const TIMEOUT_MS = 120_000;
const PAGE_SIZE = 100;

type Method = 'GET' | 'POST' | 'DELETE';

/** The instance said no. `faults` point into the request's body. */
export class Refusal extends UserError {
  constructor(
    detail: string,
    readonly status: number,
    readonly faults: Fault[] = [],
  ) {
    super(detail);
  }
}

/** Calls a running instance as its operator. Whatever goes wrong is a `UserError`. */
export class AdminClient {
  private readonly base: string;
  private readonly token: string;

  constructor(url: string) {
    const environment = new Environment(process.env);
    this.base = instanceUrl({ url });
    this.token =
      environment.matching('MODERATO_ADMIN_TOKEN', /^[!-~]+$/, 'visible ASCII characters, with no spaces') ??
      environment.missing('MODERATO_ADMIN_TOKEN', "the operator's token");
  }

  /** Every page of a list. */
  async list<Item>(path: string, filters: Record<string, string> = {}): Promise<Item[]> {
    const all: Item[] = [];
    for (let page = 1; ; page++) {
      const query = new URLSearchParams({ ...filters, page: String(page), page_size: String(PAGE_SIZE) });
      const { items } = await this.call<{ items: Item[] }>('GET', `${path}?${query.toString()}`);
      all.push(...items);
      if (items.length < PAGE_SIZE) return all;
    }
  }

  async call<Answer>(method: Method, path: string, body?: object): Promise<Answer> {
    return this.answerIn(await this.send(method, path, body));
  }

  async csv(path: string): Promise<string> {
    const response = await this.send('GET', path);
    return response.headers.get('content-type')?.startsWith('text/csv')
      ? response.text()
      : this.answerIn(response);
  }

  private send(method: Method, path: string, body?: object): Promise<Response> {
    return fetch(`${this.base}/api/v1/admin/${path}`, {
      method,
      headers: { authorization: `Bearer ${this.token}`, 'content-type': 'application/json' },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    }).catch((error: unknown) => {
      throw new UserError(`Cannot reach ${this.base}: ${messageOf((error as Error).cause ?? error)}`);
    });
  }

  private async answerIn<Answer>(response: Response): Promise<Answer> {
    const answer = (await response.json().catch(() => undefined)) as
      { detail?: string; errors?: Fault[] } | undefined;
    if (response.ok && answer) return answer as Answer;
    if (answer?.detail) throw new Refusal(answer.detail, response.status, answer.errors);
    throw new UserError(`${this.base} answered ${response.status}, and not as Moderato does.`);
  }
}
