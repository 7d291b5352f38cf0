import { DEFAULT_DATA_FOLDER, messageOf, type Environment } from '@moderato/settings';
import { excerpt, oneLine } from '@moderato/text';
import { mkdir, rename, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import nodemailer from 'nodemailer';
import type { Content } from './content';
import { htmlPart } from './html-part';
import { readSender, type Sender } from './sender';
import { textPart } from './text-part';

const BAD_SYNTAX = 501;

interface Mail extends Content {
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
  const sender = readSender(environment);
  const url = environment.url('SMTP_URL', ['smtp', 'smtps']);
  const folder = join(environment.text('MODERATO_DATA') ?? DEFAULT_DATA_FOLDER, 'mail');
  return url ? smtpMailer(url, sender) : folderMailer(folder, sender);
}

function smtpMailer(url: string, sender: Sender): Mailer {
  const timeouts = { connectionTimeout: 10_000, greetingTimeout: 10_000, socketTimeout: 20_000 };
  const transport = nodemailer.createTransport({ url, ...timeouts });
  return {
    async send(mail) {
      try {
        await transport.sendMail(compose(mail, sender));
      } catch (error) {
        const { responseCode = 0, command } = error as { responseCode?: number; command?: string };
        // A refused sign-in or sender is the operator's to mend, and the mail waits for that.
        const isFinal = responseCode >= 550 || responseCode === BAD_SYNTAX;
        const isAboutThisMail = isFinal && (command === 'RCPT TO' || command === 'DATA');
        throw isAboutThisMail ? new MailRefused(messageOf(error)) : error;
      }
    },
    forget: () => Promise.resolve(),
    close: () => transport.close(),
  };
}

function folderMailer(folder: string, sender: Sender): Mailer {
  const transport = nodemailer.createTransport({ streamTransport: true, buffer: true, newline: 'windows' });
  return {
    async send(mail) {
      const { message } = await transport.sendMail(compose(mail, sender));
      const unfinished = join(folder, `.${mail.id}`);
      await mkdir(folder, { recursive: true, mode: 0o700 });
      await writeFile(unfinished, message);
      await rename(unfinished, join(folder, `${mail.id}.eml`));
    },
    forget: (id) => rm(join(folder, `${id}.eml`), { force: true }),
    close: () => transport.close(),
  };
}

function compose(mail: Mail, { from, domain, dkim }: Sender) {
  const { id, to, subject, unsubscribe } = mail;
  return {
    from,
    to: { name: '', address: to },
    subject: `[${excerpt(oneLine(mail.from), 40)}] ${oneLine(subject)}`,
    text: textPart(mail),
    html: htmlPart(mail),
    messageId: `<${id}@${domain}>`,
    dkim,
    headers: {
      'Auto-Submitted': 'auto-generated',
      ...(unsubscribe && {
        // On one line: some receivers do not read it when it is folded.
        'List-Unsubscribe': { prepared: true, value: `<${unsubscribe}>` },
        'List-Unsubscribe-Post': 'List-Unsubscribe=One-Click',
      }),
    },
  };
}
