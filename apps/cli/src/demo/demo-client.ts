import { DEMO_SLUG } from '@moderato/sites';
import { UserError } from '@moderato/settings';

const TIMEOUT_MS = 60_000;

type Headers = Record<string, string>;

class Refused extends UserError {}

/** Calls the API about the demo site, as one caller. */
export class DemoClient {
  constructor(
    private readonly url: string,
    private readonly credentials: Headers = {},
  ) {}

  async send(method: string, path: string, body?: object, headers?: Headers): Promise<Response> {
    const address = new URL(`${this.url}/api/v1/${path}`);
    address.searchParams.set('site', DEMO_SLUG);
    const response = await fetch(address, {
      method,
      headers: { ...this.credentials, ...headers, ...(body && { 'content-type': 'application/json' }) },
      body: body && JSON.stringify(body),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    if (response.ok) return response;
    const { detail } = (await response.json()) as { detail: string };
    throw new (response.status < 500 ? Refused : UserError)(`Cannot fill the demo site: ${detail}`);
  }

  async call<Answer>(...request: Parameters<DemoClient['send']>): Promise<Answer> {
    return (await (await this.send(...request)).json()) as Answer;
  }

  /** `undefined` if it is refused, as by a changed policy, or because a start that was cut short has done it. */
  async attempt<Answer>(...request: Parameters<DemoClient['send']>): Promise<Answer | undefined> {
    return this.call<Answer>(...request).catch((error: unknown) => {
      if (error instanceof Refused) return undefined;
      throw error;
    });
  }
}
