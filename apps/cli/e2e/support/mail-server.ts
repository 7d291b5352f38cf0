import { freePort } from '@moderato/local-servers';
import { simpleParser } from 'mailparser';
import { SMTPServer } from 'smtp-server';

/** A real SMTP server that keeps what it gets, and knows no mailbox named "gone". */
export class MailServer {
  received = [];
  /** Mail to a mailbox named "slow" is taken only once this has resolved. */
  gate = Promise.resolve();

  async start() {
    this.port ??= await freePort();
    this.url = `smtp://mailer:p%40ss@127.0.0.1:${this.port}`;
    this.server = new SMTPServer({
      disabledCommands: ['STARTTLS'],
      allowInsecureAuth: true,
      disableReverseLookup: true,
      closeTimeout: 100,
      onAuth: ({ username, password }, _session, done) =>
        password === 'p@ss' ? done(null, { user: username }) : done(new Error('Wrong password')),
      onRcptTo: async ({ address }, _session, done) => {
        if (address.startsWith('slow@')) await this.gate;
        done(address.startsWith('gone@') ? new Error('No such mailbox') : null);
      },
      onData: (stream, { envelope }, done) =>
        simpleParser(stream).then((mail) => {
          this.received.push({ ...mail, recipients: envelope.rcptTo.map(({ address }) => address) });
          done();
        }, done),
    });
    await new Promise((resolve) => this.server.listen(this.port, '127.0.0.1', resolve));
  }

  stop() {
    return new Promise((resolve) => this.server.close(resolve));
  }

  to(address) {
    return this.received.filter(({ recipients }) => recipients.includes(address));
  }
}
