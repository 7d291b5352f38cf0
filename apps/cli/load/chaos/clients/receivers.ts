import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json, text } from 'node:stream/consumers';
import { SMTPServer } from 'smtp-server';
import type { Arrival } from './record';

export interface Receivers {
  webhookUrl: string;
  smtpUrl: string;
  close(): void;
}

/** A webhook endpoint and a mail server on the loopback address. What is cut off midway has not arrived. */
export async function startReceivers(arrivals: Arrival[]): Promise<Receivers> {
  const note = (about: string, id: unknown) => arrivals.push({ about, id: String(id), at: Date.now() });
  const hooks = createServer((request, response) => {
    json(request).then(
      (body) => {
        const { type, data } = body as { type: string; data: { comment_id: string } };
        note(`${data.comment_id} ${type}`, request.headers['webhook-id']);
        response.end();
      },
      () => response.destroy(),
    );
  });
  const mail = new SMTPServer({
    disabledCommands: ['STARTTLS', 'AUTH'],
    disableReverseLookup: true,
    closeTimeout: 100,
    onData(stream, { envelope }, done) {
      text(stream).then((source) => {
        for (const { address } of envelope.rcptTo) note(address, /^Message-ID:\s*(\S+)/im.exec(source)?.[1]);
        done();
      }, done);
    },
  }).on('error', () => undefined);

  const [hookPort, mailPort] = await Promise.all(
    [hooks, mail.server].map(async (server) => {
      await once(server.listen(0, '127.0.0.1'), 'listening');
      return (server.address() as AddressInfo).port;
    }),
  );
  return {
    webhookUrl: `http://127.0.0.1:${hookPort}/`,
    smtpUrl: `smtp://127.0.0.1:${mailPort}`,
    close() {
      hooks.close().closeAllConnections();
      mail.close();
    },
  };
}
