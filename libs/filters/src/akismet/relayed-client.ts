import type { AkismetClient } from 'akismet-api';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import type { Account } from '../outside/account';

/** Properties that akismet-api has, and leaves out of its types. */
interface Addressing {
  endpoint: string;
  rootEndpoint: string;
  requestOpts: Record<string, string>;
}

/** Sends a form to one of the API's methods, and gives the body of the answer. */
type Forward = (method: string, form: string) => Promise<string>;

/**
 * akismet-api has no timeout, follows redirects and takes no agent, so it cannot be let out on its own. For
 * the length of one call it talks to a port on loopback, from which `forward` takes the request further.
 */
export async function withRelayedClient<Result>(
  account: Account,
  forward: Forward,
  use: (client: AkismetClient) => Promise<Result>,
): Promise<Result> {
  // Only our client knows this path, so no other process on the machine can use the relay.
  const secretPath = randomUUID();
  const relay = createServer().listen(0, '127.0.0.1');
  try {
    await once(relay, 'listening');
    const host = `127.0.0.1:${(relay.address() as AddressInfo).port}`;
    const client = await clientFor(account, host, secretPath);
    return await new Promise<Result>((resolve, reject) => {
      relay.on('request', (request, response) => {
        const [, path, method] = request.url?.split('/') ?? [];
        if (path !== secretPath || method === undefined) response.writeHead(404).end();
        else {
          text(request)
            .then((form) => forward(method, form))
            .then((body) => response.writeHead(200, { 'content-type': 'text/plain' }).end(body), reject);
        }
      });
      use(client).then(resolve, reject);
    });
  } finally {
    relay.close().closeAllConnections();
  }
}

async function clientFor({ key, siteUrl }: Account, host: string, path: string): Promise<AkismetClient> {
  // With its dependencies it is large, and few installations ever need it.
  const { AkismetClient } = await import('akismet-api');
  const options = { key, blog: siteUrl, charset: 'UTF-8', protocol: 'http', host, version: path };
  const client = new AkismetClient(options) as AkismetClient & Addressing;
  // It would put the key in the host name, which works only where there is wildcard DNS.
  client.endpoint = client.rootEndpoint;
  client.requestOpts.api_key = key;
  return client;
}
