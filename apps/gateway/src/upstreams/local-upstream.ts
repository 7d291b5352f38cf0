import { unavailable, writeProblem } from '@moderato/http';
import type { FastifyInstance } from 'fastify';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Route, ServiceName } from '../routing/routes';
import { jsonPost, upstreamsBy, type Answer, type Upstream, type Upstreams } from './upstream';

/** @param serverOf A service's server, or `undefined` while it is stopped. */
export function localUpstreams(serverOf: (name: ServiceName) => FastifyInstance | undefined): Upstreams {
  return upstreamsBy((name) => new LocalUpstream(() => serverOf(name)));
}

/** A service in this process: it gets the very request, with no second socket. */
class LocalUpstream implements Upstream {
  constructor(private readonly running: () => FastifyInstance | undefined) {}

  forward(request: IncomingMessage, response: ServerResponse, { owner }: Route): void {
    const server = this.running();
    if (server) server.routing(request, response);
    else writeProblem(response, unavailable(`The ${owner} service`));
  }

  async ask(url: string, headers?: Record<string, string>): Promise<Answer[]> {
    const answer = await this.running()?.inject({ url, headers });
    return answer ? [{ status: answer.statusCode, body: answer.json() }] : [];
  }

  async post(url: string, headers: Record<string, string>, json: unknown): Promise<Answer | undefined> {
    const request = { url, ...jsonPost(headers, json) };
    // A server that is closing throws.
    const answer = await this.running()
      ?.inject(request)
      .catch(() => undefined);
    return answer && { status: answer.statusCode, body: answer.json() };
  }

  close(): Promise<void> {
    return Promise.resolve();
  }
}
