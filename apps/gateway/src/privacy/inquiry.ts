import { Problem } from '@moderato/http';
import type { FastifyRequest } from 'fastify';
import { SERVICE_NAMES, type ServiceName } from '../routing/routes';
import type { Upstreams } from '../upstreams/upstream';

const CREDENTIALS = ['authorization', 'cookie', 'origin', 'sec-fetch-site'] as const;

/** Questions to the services, in the caller's name: each checks their rights itself. One that fails is left out. */
export class Inquiry {
  readonly silent = new Set<ServiceName>();
  private readonly headers: Record<string, string>;
  private readonly query: string;

  constructor(
    private readonly upstreams: Upstreams,
    { headers, url }: FastifyRequest,
  ) {
    const given = CREDENTIALS.flatMap((name) => (headers[name] === undefined ? [] : [[name, headers[name]]]));
    this.headers = { ...(Object.fromEntries(given) as object), 'x-forwarded-host': headers.host ?? '' };
    this.query = url.replace(/^[^?]*/, '');
  }

  get answering(): ServiceName[] {
    return SERVICE_NAMES.filter((name) => !this.silent.has(name));
  }

  /** Throws a refusal as the caller's own. */
  async ask<Body>(service: ServiceName, path: string, question: unknown): Promise<Body | undefined> {
    const answer = await this.upstreams[service].post(path + this.query, this.headers, question);
    if (answer?.status === 200) return answer.body as Body;
    if (answer && answer.status < 500) {
      const { code, detail, errors } = answer.body as { code: string; detail: string; errors?: unknown };
      const headers = answer.status === 401 ? { 'www-authenticate': 'Bearer' } : undefined;
      throw new Problem(answer.status, code, detail, { members: { errors }, headers });
    }
    this.silent.add(service);
    return undefined;
  }
}
