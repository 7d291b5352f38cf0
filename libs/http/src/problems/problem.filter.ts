import type { Logger } from '@moderato/observability';
import { Catch, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { Counter, type Registry } from 'prom-client';
import { sendError } from './send-error';

/** A series must stand at zero first, or Prometheus misses its first rise. */
const ALERTED_ON = [500, 503];

@Catch()
export class ProblemFilter implements ExceptionFilter {
  private readonly problems: Counter<'status'>;

  constructor(
    private readonly logger: Logger,
    metrics: Registry,
  ) {
    this.problems = new Counter({
      name: 'moderato_http_problems_total',
      help: 'Requests that were refused or failed, by HTTP status.',
      labelNames: ['status'],
      registers: [metrics],
    });
    for (const status of ALERTED_ON) this.problems.inc({ status }, 0);
  }

  async catch(error: unknown, host: ArgumentsHost): Promise<void> {
    const reply = host.switchToHttp().getResponse<FastifyReply>();
    await sendError(error, reply, this.logger);
    this.problems.inc({ status: reply.statusCode });
  }
}
