import { Problem, TrustedProxies, unavailable, writeProblem } from '@moderato/http';
import { readAkismetWaitMs, type Environment } from '@moderato/settings';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { Pool, type Dispatcher } from 'undici';
import { AKISMET_ROUTE, type Route, type ServiceName } from '../routing/routes';
import { answerWithin } from './deadline';
import { endToEndHeaders, readBody } from './forwarding';
import { jsonPost, upstreamsBy, type Answer, type Upstream, type Upstreams } from './upstream';

const ASK_TIMEOUT_MS = 3000;
/** After intake's own deadline, whose answer says more. */
const AKISMET_MARGIN_MS = 70;
const POOL_OPTIONS = { connect: { timeout: 2000 }, headersTimeout: 30_000, bodyTimeout: 30_000 };
/** The request never reached the instance, so another can safely have it. */
const NEVER_CONNECTED = /^(ECONNREFUSED|EHOSTUNREACH|ENOTFOUND|EAI_AGAIN|UND_ERR_CONNECT_TIMEOUT)$/;

export function upstreamSetting(name: ServiceName): string {
  return `MODERATO_${name.toUpperCase()}_URL`;
}

export function readRemoteUpstreams(environment: Environment): Upstreams {
  const proxies = new TrustedProxies(environment);
  return upstreamsBy((name) => {
    const setting = upstreamSetting(name);
    const urls = environment.urls(setting, ['http', 'https']);
    if (urls.length === 0) environment.missing(setting, `where the gateway reaches the ${name} service`);
    return new RemoteUpstream(urls, proxies, readAkismetWaitMs(environment) + AKISMET_MARGIN_MS);
  });
}

/** A service in other processes, whose instances take turns. */
class RemoteUpstream implements Upstream {
  private readonly instances: Pool[];
  private turn = 0;

  constructor(
    urls: string[],
    private readonly proxies: TrustedProxies,
    private readonly akismetDeadlineMs: number,
  ) {
    this.instances = urls.map((url) => new Pool(new URL(url).origin, POOL_OPTIONS));
  }

  forward(request: IncomingMessage, response: ServerResponse, route: Route): void {
    if (route === AKISMET_ROUTE) answerWithin(this.akismetDeadlineMs, request, response, route);
    this.relay(request, response, route).catch((error: unknown) => {
      if (response.headersSent) response.destroy();
      else
        writeProblem(response, error instanceof Problem ? error : unavailable(`The ${route.owner} service`));
    });
  }

  async ask(path: string, headers?: Record<string, string>): Promise<Answer[]> {
    const answers = await Promise.allSettled(
      this.instances.map(async (instance) => {
        const signal = AbortSignal.timeout(ASK_TIMEOUT_MS);
        const { statusCode, body } = await instance.request({ method: 'GET', path, headers, signal });
        return { status: statusCode, body: await body.json() };
      }),
    );
    return answers.filter((answer) => answer.status === 'fulfilled').map(({ value }) => value);
  }

  async post(path: string, headers: Record<string, string>, json: unknown): Promise<Answer | undefined> {
    for (const instance of this.instances) {
      try {
        const { statusCode, body } = await instance.request({ path, ...jsonPost(headers, json) });
        return { status: statusCode, body: await body.json() };
      } catch {
        continue;
      }
    }
    return undefined;
  }

  async close(): Promise<void> {
    await Promise.all(this.instances.map((instance) => instance.destroy()));
  }

  private async relay(request: IncomingMessage, response: ServerResponse, route: Route): Promise<void> {
    const options: Dispatcher.RequestOptions = {
      method: request.method ?? 'GET',
      path: request.url ?? '/',
      headers: {
        ...endToEndHeaders(request.headers),
        'x-forwarded-for': this.proxies.clientAddress(request),
        'x-forwarded-host': request.headers.host,
      },
      body: await readBody(request, route.bodyLimit),
    };
    const first = this.turn++ % this.instances.length;
    for (const instance of [...this.instances.slice(first), ...this.instances.slice(0, first)]) {
      try {
        await instance.stream(options, ({ statusCode, headers }) =>
          response.writeHead(statusCode, endToEndHeaders(headers)),
        );
        return;
      } catch (error) {
        if (!NEVER_CONNECTED.test(String((error as NodeJS.ErrnoException).code))) throw error;
      }
    }
    throw unavailable(`The ${route.owner} service`);
  }
}
