import http from 'node:http';
import https from 'node:https';
import { codeOf, OutboundError } from '../outbound-error';

export interface HttpRequest {
  url: URL;
  headers: Record<string, string>;
  body: string;
  /** For all of it: the look-up, the connection, and the answer's last byte. */
  timeoutMs: number;
  maxAnswerBytes: number;
  /** Whether it does no harm if it arrives twice. */
  isRepeatable: boolean;
}

export interface HttpAnswer {
  status: number;
  headers: http.IncomingHttpHeaders;
  text: string;
}

/** The server closed a kept connection just as we used it again. */
export class StaleConnection extends OutboundError {}

type Route = Pick<http.RequestOptions, 'agent' | 'lookup'> & { signal: AbortSignal };

/** One POST and its answer. A redirect is an answer like any other. The signal's reason is a message. */
export function exchange(
  { url, headers, body, maxAnswerBytes }: HttpRequest,
  { signal, ...route }: Route,
): Promise<HttpAnswer> {
  return new Promise((resolve, reject) => {
    const isSecure = url.protocol === 'https:';
    const request = (isSecure ? https : http).request(url, { ...route, method: 'POST', headers });
    let mayHaveArrived = false;

    const fail = (error: OutboundError) => {
      reject(error);
      request.destroy();
    };
    const failWith = (message: string) => fail(new OutboundError(message, { mayHaveArrived }));
    const brokenBy = (error: Error) => `The connection failed (${codeOf(error)}).`;

    signal.addEventListener('abort', () => failWith(String(signal.reason)));
    request.on('socket', (socket) => {
      if (request.reusedSocket) mayHaveArrived = true;
      else socket.once(isSecure ? 'secureConnect' : 'connect', () => (mayHaveArrived = true));
    });
    request.on('error', (error) => {
      const isStale = request.reusedSocket && ['ECONNRESET', 'EPIPE'].includes(codeOf(error));
      if (isStale) fail(new StaleConnection(brokenBy(error), { mayHaveArrived }));
      else if (error instanceof OutboundError) fail(error);
      else failWith(brokenBy(error));
    });
    request.on('response', (response) => {
      const chunks: Buffer[] = [];
      let size = 0;
      response.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size > maxAnswerBytes) failWith(`The answer is longer than ${maxAnswerBytes} bytes.`);
        else chunks.push(chunk);
      });
      response.on('error', (error) => failWith(brokenBy(error)));
      response.on('end', () => {
        const text = Buffer.concat(chunks).toString();
        resolve({ status: response.statusCode ?? 0, headers: response.headers, text });
      });
    });
    request.end(body);
  });
}
