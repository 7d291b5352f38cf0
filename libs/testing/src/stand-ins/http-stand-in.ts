import { once } from 'node:events';
import { createServer, type IncomingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

export interface RawRequest {
  path: string;
  headers: IncomingHttpHeaders;
  body: string;
}

export interface RawReply {
  status?: number;
  headers?: Record<string, string>;
  body: string;
}

/** `hang` never answers, and `drop` closes the connection once it has read the request. */
type Misbehaviour = 'hang' | 'drop' | RawReply;
type Choice<Verdict> = Verdict | Misbehaviour | undefined;
type Script<Request, Verdict> =
  Choice<Verdict> | ((request: Request) => Choice<Verdict> | Promise<Choice<Verdict>>);

export interface HttpStandIn<Request, Verdict> {
  url: string;
  /** All that it has got, oldest first. */
  requests: Request[];
  /** Sets how it answers from now on. `undefined` is its own way again. */
  answerWith(script: Script<Request, Verdict>): void;
  close(): Promise<void>;
}

interface Protocol<Request, Verdict> {
  read(raw: RawRequest): Request;
  reply(request: Request, verdict: Verdict | undefined): RawReply;
}

export async function startHttpStandIn<Request, Verdict extends string | Record<string, unknown>>(
  protocol: Protocol<Request, Verdict>,
): Promise<HttpStandIn<Request, Verdict>> {
  const requests: Request[] = [];
  let script: Script<Request, Verdict>;

  const answer = async (raw: RawRequest): Promise<Misbehaviour> => {
    const request = protocol.read(raw);
    requests.push(request);
    const choice = typeof script === 'function' ? await script(request) : script;
    return isMisbehaviour(choice) ? choice : protocol.reply(request, choice);
  };

  const server = createServer((request, response) => {
    if (request.method !== 'POST') {
      response.writeHead(405, { allow: 'POST' }).end('POST request required.');
      return;
    }
    text(request)
      .then((body) => answer({ path: request.url ?? '', headers: request.headers, body }))
      .then((reply) => {
        if (reply === 'drop') response.destroy();
        else if (reply !== 'hang') response.writeHead(reply.status ?? 200, reply.headers).end(reply.body);
      })
      .catch(() => response.destroy());
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    requests,
    answerWith: (next) => (script = next),
    close: () => new Promise((resolve) => server.close(() => resolve()).closeAllConnections()),
  };
}

export function formIn({ body }: RawRequest): Record<string, string | undefined> {
  return Object.fromEntries(new URLSearchParams(body));
}

function isMisbehaviour(choice: string | object | undefined): choice is Misbehaviour {
  return choice === 'hang' || choice === 'drop' || (typeof choice === 'object' && 'body' in choice);
}
