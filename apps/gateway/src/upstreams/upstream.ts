import type { IncomingMessage, ServerResponse } from 'node:http';
import { SERVICE_NAMES, type Route, type ServiceName } from '../routing/routes';

export interface Answer {
  status: number;
  body: unknown;
}

/** One service, as the gateway reaches it. */
export interface Upstream {
  forward(request: IncomingMessage, response: ServerResponse, route: Route): void;
  /** Sends a GET to every instance, and returns the JSON answers of those that are up. */
  ask(path: string, headers?: Record<string, string>): Promise<Answer[]>;
  /** Sends JSON that changes nothing to one instance that is up. Gives `undefined` if none answers. */
  post(path: string, headers: Record<string, string>, json: unknown): Promise<Answer | undefined>;
  close(): Promise<void>;
}

export type Upstreams = Record<ServiceName, Upstream>;

export function upstreamsBy(create: (name: ServiceName) => Upstream): Upstreams {
  return Object.fromEntries(SERVICE_NAMES.map((name) => [name, create(name)])) as Upstreams;
}

export function jsonPost(headers: Record<string, string>, json: unknown) {
  const body = JSON.stringify(json ?? {});
  return { method: 'POST' as const, headers: { ...headers, 'content-type': 'application/json' }, body };
}
