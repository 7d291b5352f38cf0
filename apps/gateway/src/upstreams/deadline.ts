import { unavailable, writeProblem } from '@moderato/http';
import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Route } from '../routing/routes';

/** Answers 503 for a service that hangs, or whose host is gone. The time counts from the request's last byte. */
export function answerWithin(
  ms: number,
  request: IncomingMessage,
  response: ServerResponse,
  { owner }: Route,
): void {
  request.once('end', () => {
    const timer = setTimeout(() => {
      if (!response.headersSent) writeProblem(response, unavailable(`The ${owner} service`));
    }, ms);
    response.once('close', () => clearTimeout(timer));
  });
}
