import type { Logger } from '@moderato/observability';
import { Catch, type ArgumentsHost, type ExceptionFilter } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { sendError } from './send-error';

@Catch()
export class ProblemFilter implements ExceptionFilter {
  constructor(private readonly logger: Logger) {}

  catch(error: unknown, host: ArgumentsHost): Promise<void> {
    return sendError(error, host.switchToHttp().getResponse<FastifyReply>(), this.logger);
  }
}
