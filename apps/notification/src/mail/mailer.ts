import { DEFAULT_DATA_FOLDER, messageOf, type Environment } from '@moderato/settings';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import nodemailer from 'nodemailer';

export interface Message {
  subject: string;
  text: string;
}

interface Mail extends Message {
  /** Becomes the Message-ID, so that a mail repeated after a crash can be told from a new one. */
  id: string;
  to: string;
}

/** The server has refused this recipient or this message for good. */
export class MailRefused extends Error {}

export abstract class Mailer {
  abstract send(mail: Mail): Promise<void>;
  /** Deletes the copy that is still in our hands, if there is one. */
  abstract forget(id: string): Promise<void>;
  abstract close(): void;
}

export function createMailer(environment: Environment): Mailer {
  const from =
    environment.matching('MODERATO_MAIL_FROM', /^[^\r\n@]+@[^\r\n@]+$/, 'an address, or Name <address>') ??
    'Moderato <moderato@localhost>';
  const url = environment.url('SMTP_URL', ['smtp', 'smtps']);
  const folder = join(environment.text('MODERATO_DATA') ?? DEFAULT_DATA_FOLDER, 'mail');
  return url ? smtpMailer(url, from) : folderMailer(folder, from);
}

function smtpMailer(url: string, from: string): Mailer {
  const timeouts = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 20_000 };
  const transport = nodemailer.createTransport({ url, ...timeouts });
  return {
    async send(mail) {
      try {
        await transport.sendMail(compose(mail, from));
      } catch (error) {
        const { responseCode = 0, command } = error as { responseCode?: number; command?: string };
        // A refused sign-in or sender is the operator's to mend, and the mail waits for that.
        const isAboutThisMail = responseCode >= 550 && (command === 'RCPT TO' || command === 'DATA');
        throw isAboutThisMail ? new MailRefused(messageOf(error)) : error;
      }
    },
    forget: () => Promise.resolve(),
    close: () => transport.close(),
  };
}

function folderMailer(folder: string, from: string): Mailer {
  const transport = nodemailer.createTransport({ streamTransport: true, buffer: true, newline: 'windows' });
  return {
    async send(mail) {
      const { message } = await transport.sendMail(compose(mail, from));
      const unfinished = join(folder, `.${mail.id}`);
      await mkdir(folder, { recursive: true, mode: 0o700 });
      await writeFile(unfinished, message);
      await rename(unfinished, join(folder, `${mail.id}.eml`));
    },
    forget: (id) => rm(join(folder, `${id}.eml`), { force: true }),
    close: () => transport.close(),
  };
}

function compose({ id, to, subject, text }: Mail, from: string) {
  const domain = /@([^>\s]+)/.exec(from)?.[1] ?? 'localhost';
  return {
    from,
    to,
    subject,
    text,
    messageId: `<${id}@${domain}>`,
    headers: { 'Auto-Submitted': 'auto-generated' },
  };
}
