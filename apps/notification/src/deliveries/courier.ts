import { backoffMs, Loop } from '@moderato/concurrency';
import { Logger } from '@moderato/observability';
import { messageOf } from '@moderato/settings';
import { toStorable } from '@moderato/text';
import { Injectable, type OnApplicationBootstrap, type OnApplicationShutdown } from '@nestjs/common';
import { Mailer, MailRefused } from '../mail/mailer';
import { Deliveries, type Delivery } from './deliveries';

const SENDS_AT_ONCE = 4;
const RETRY_CHECK_MS = 1000;
const RETRY_BACKOFF = { firstMs: 1000, maxMs: 5 * 60_000 };

/** Sends the mail that is due. It keeps trying for as long as the mail server is away. */
@Injectable()
export class Courier implements OnApplicationBootstrap, OnApplicationShutdown {
  private readonly rounds = new Loop({
    step: async () => {
      const due = await this.deliveries.claimDue(SENDS_AT_ONCE);
      await Promise.all(due.map((delivery) => this.deliver(delivery)));
      return due.length > 0;
    },
    restMs: RETRY_CHECK_MS,
    onError: (error) => this.logger.warn({ error }, 'Cannot read the deliveries; trying again'),
  });

  constructor(
    private readonly deliveries: Deliveries,
    private readonly mailer: Mailer,
    private readonly logger: Logger,
  ) {}

  onApplicationBootstrap(): void {
    this.rounds.start();
  }

  async onApplicationShutdown(): Promise<void> {
    await this.rounds.stop();
    this.mailer.close();
  }

  wake(): void {
    this.rounds.wake();
  }

  private async deliver({ id, recipient, message, attempts }: Delivery): Promise<void> {
    try {
      await this.mailer.send({ id, to: recipient, ...message });
    } catch (error) {
      const cause = toStorable(messageOf(error));
      const isFinal = error instanceof MailRefused;
      // The server's words may name the recipient, so they go into the table and not the log.
      const { code } = error as { code?: string };
      this.logger.warn(
        { delivery: id, attempts, code },
        isFinal ? 'A mail was refused' : 'Cannot send a mail yet',
      );
      if (isFinal) return this.deliveries.markRefused(id, cause);
      return this.deliveries.postpone(id, cause, backoffMs(attempts - 1, RETRY_BACKOFF));
    }
    await this.deliveries.markSent(id);
  }
}
