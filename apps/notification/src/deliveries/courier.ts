import { backoffMs } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import { Logger } from '@moderato/observability';
import { Background, Backlogs } from '@moderato/service';
import { messageOf } from '@moderato/settings';
import { toStorable } from '@moderato/text';
import { Injectable, type OnApplicationShutdown } from '@nestjs/common';
import { AttemptCounter } from '../lanes/attempt-counter';
import { Lanes } from '../lanes/lanes';
import { Mailer, MailRefused } from '../mail/mailer';
import { Composer } from './composer';
import { Deliveries } from './deliveries';
import type { Delivery } from './delivery';

const RETRY_BACKOFF = { firstMs: 1000, maxMs: 5 * 60_000 };

/** Sends the mail that is due, with a lane for each site. It keeps trying for as long as the mail server is away. */
@Injectable()
export class Courier extends Lanes<Delivery, 'site'> implements OnApplicationShutdown {
  constructor(
    private readonly deliveries: Deliveries,
    private readonly composer: Composer,
    private readonly mailer: Mailer,
    private readonly counter: AttemptCounter,
    database: Database,
    logger: Logger,
    background: Background,
    backlogs: Backlogs,
  ) {
    super(database, logger, background, {
      table: 'deliveries',
      lane: 'site',
      places: { perLane: 4, inAll: 16 },
    });
    // A mail that waits for its digest is not late.
    backlogs.watchRows(
      'mail',
      'SELECT least(due_at, created_at) FROM deliveries WHERE due_at IS NOT NULL AND (due_at <= now() OR attempts > 0)',
    );
  }

  onApplicationShutdown(): void {
    this.mailer.close();
  }

  protected async run(delivery: Delivery): Promise<void> {
    await this.send(delivery).then(
      (state) => this.deliveries.finish(delivery, state),
      (error: unknown) => this.fail(delivery, error),
    );
  }

  private async send(delivery: Delivery): Promise<'sent' | 'dropped'> {
    const content = await this.composer.compose(delivery);
    if (!content) return 'dropped';
    await this.mailer.send({ ...content, id: delivery.id, to: delivery.recipient });
    this.counter.count('mail', 'delivered');
    return 'sent';
  }

  private async fail(delivery: Delivery, error: unknown): Promise<void> {
    const { id, attempts } = delivery;
    const isFinal = error instanceof MailRefused;
    // The server's words may name the recipient, so they go into the table and not the log.
    const { code } = error as { code?: string };
    this.logger.warn(
      { delivery: id, attempts, code },
      isFinal ? 'A mail was refused' : 'Cannot send a mail yet',
    );
    this.counter.count('mail', isFinal ? 'failed' : 'postponed');
    await this.deliveries.noteFailure(
      delivery,
      toStorable(messageOf(error)),
      backoffMs(attempts - 1, RETRY_BACKOFF),
    );
    if (isFinal) await this.deliveries.finish(delivery, 'refused');
  }
}
