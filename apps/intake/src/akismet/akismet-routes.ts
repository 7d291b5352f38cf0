import { within } from '@moderato/concurrency';
import { AKISMET_LIMIT_BYTES, notFound, Problem, sendError, traceOf, TrustedProxies } from '@moderato/http';
import { isOutage } from '@moderato/messaging';
import { Logger } from '@moderato/observability';
import { Environment, readAkismetWaitMs } from '@moderato/settings';
import { Injectable } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import type { FastifyInstance, FastifyReply, FastifyRequest } from 'fastify';
import { randomUUID } from 'node:crypto';
import { AkismetCalls } from './akismet-calls';
import { AkismetKeys, keyIn } from './akismet-keys';
import { notNow, type Answer } from './protocol/answers';
import type { Call } from './protocol/call';
import { readFields } from './protocol/fields';

type Request = FastifyRequest<{ Params: { call: string }; Body: Buffer | undefined }>;
type Work = (call: Call) => Answer | Promise<Answer>;

/** Not a controller: the key is in the body, the body is a form, and an error is a 200 in plain text. */
@Injectable()
export class AkismetRoutes {
  private readonly waitMs: number;

  constructor(
    { httpAdapter }: HttpAdapterHost,
    environment: Environment,
    private readonly keys: AkismetKeys,
    private readonly calls: AkismetCalls,
    private readonly proxies: TrustedProxies,
    private readonly logger: Logger,
  ) {
    this.waitMs = readAkismetWaitMs(environment);
    // In a scope of their own, so that the other routes go on refusing forms.
    void httpAdapter.getInstance<FastifyInstance>().register((scope, _options, done) => {
      this.addTo(scope);
      done();
    });
  }

  private addTo(scope: FastifyInstance): void {
    scope.removeAllContentTypeParsers();
    scope.addContentTypeParser('*', { parseAs: 'buffer' }, (_request, body, done) => done(null, body));
    scope.setErrorHandler((error, _request, reply) => void sendError(error, reply, this.logger));
    for (const version of ['1.1', '1.2']) {
      scope.route({
        method: ['GET', 'POST'],
        url: `/${version}/:call`,
        config: { bodyLimit: AKISMET_LIMIT_BYTES, passesTrace: true },
        handler: (request: Request, reply) => this.handle(version, request, reply),
      });
    }
  }

  private async handle(version: string, request: Request, reply: FastifyReply): Promise<string> {
    const work = this.calls.byPath.get(`${version}/${request.params.call}`);
    if (!work) throw notFound('call in the Akismet API');
    void reply.type('text/plain; charset=utf-8').header('cache-control', 'no-store');
    if (version === '1.1' && request.method !== 'POST') {
      void reply.status(405).header('allow', 'POST');
      return 'POST request required.';
    }
    const answering = this.answer(request, work).catch((error: unknown) => this.failed(error, request));
    const answer = (await within(this.waitMs, answering)) ?? notNow('Moderato is too slow right now.');
    const guid = (answer.commentId ?? randomUUID()).replaceAll('-', '');
    void reply.headers({ 'x-akismet-guid': guid, ...answer.headers });
    return answer.body;
  }

  private async answer(request: Request, work: Work): Promise<Answer> {
    const { url, headers, body = Buffer.alloc(0), raw } = request;
    const deadline = performance.now() + this.waitMs;
    const query = /\?(.*)/.exec(url)?.[1] ?? '';
    const field = await readFields({ query, contentType: headers['content-type'] ?? '', body });
    const address = this.proxies.clientAddress(raw);
    const site = await this.keys.admit(keyIn(field, headers), address);
    return 'body' in site ? site : work({ site, field, address, deadline, traceparent: traceOf(request) });
  }

  private failed(error: unknown, request: Request): Answer {
    if (error instanceof Problem) return notNow(error.message);
    const isAway = isOutage(error);
    this.logger[isAway ? 'warn' : 'error'](
      { error, traceparent: traceOf(request) },
      'A call to the Akismet API failed',
    );
    return notNow(
      isAway ? 'The database is not available right now.' : 'Something went wrong. It is in the log.',
    );
  }
}
