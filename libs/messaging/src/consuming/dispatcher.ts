import { backoffMs, pause } from '@moderato/concurrency';
import type { Logger } from '@moderato/observability';
import { recordOf, type DeliveredRecord, type Transport } from '../transport';
import { deadLetterOf, MAX_ATTEMPTS, type Failure } from './dead-letter';
import { readAll } from './deliveries';
import type { Delivery } from './event-batch-context';
import { isOutage } from './outage';

export interface DispatcherOptions {
  service: string;
  group: string;
  handle: (deliveries: Delivery[]) => Promise<void>;
  transport: Transport;
  logger: Logger;
  count: (outcome: 'handled' | 'dead_lettered', events: number) => void;
}

/** Brings each record of a batch to an end: handled, or dead-lettered. It waits out an outage. */
export class Dispatcher {
  constructor(private readonly options: DispatcherOptions) {}

  async dispatch(records: DeliveredRecord[], leaving: AbortSignal): Promise<void> {
    const { deliveries, invalid } = readAll(records);
    const failed = deliveries.length > 0 ? await this.handleAll(deliveries, leaving) : [];
    this.options.count('handled', deliveries.length - failed.length);
    if (this.options.logger.isLevelEnabled('debug')) {
      for (const { id, type, traceparent } of deliveries.map(({ event }) => event))
        this.options.logger.debug({ event: id, type, traceparent }, 'Consumed');
    }
    await this.deadLetter([...invalid, ...failed.filter((failure) => this.mayDeadLetter(failure))], leaving);
  }

  private async handleAll(deliveries: Delivery[], leaving: AbortSignal): Promise<Failure[]> {
    try {
      await this.outlast(isOutage, () => this.options.handle(deliveries), leaving);
      return [];
    } catch {
      leaving.throwIfAborted();
      // Some event spoils the batch. On their own, the good ones go through.
      const outcomes = await Promise.all(deliveries.map((delivery) => this.handleAlone(delivery, leaving)));
      return outcomes.filter((failure) => failure !== undefined);
    }
  }

  private async handleAlone(delivery: Delivery, leaving: AbortSignal): Promise<Failure | undefined> {
    for (let attempts = 1; ; attempts++) {
      try {
        await this.outlast(isOutage, () => this.options.handle([delivery]), leaving);
        return undefined;
      } catch (error) {
        leaving.throwIfAborted();
        const { record, event } = delivery;
        if (attempts === MAX_ATTEMPTS) return { record, error, attempts, traceparent: event.traceparent };
        await pause(backoffMs(attempts - 1), leaving);
      }
    }
  }

  /** A letter about a well-formed letter would fail the same way, for ever. It stays in its topic. */
  private mayDeadLetter({ record, error }: Failure): boolean {
    if (record.topic !== 'event.dead-lettered') return true;
    this.options.logger.error(
      { error, position: record.position },
      'Skipped a dead letter that cannot be stored',
    );
    return false;
  }

  private async deadLetter(failures: Failure[], leaving: AbortSignal): Promise<void> {
    if (failures.length === 0) return;
    const { transport, logger, count } = this.options;
    const letters = failures.map((failure) => deadLetterOf(failure, this.options));
    await this.outlast(
      () => true,
      () => transport.publish(letters.map(recordOf)),
      leaving,
    );
    count('dead_lettered', letters.length);
    for (const { id, traceparent, data } of letters) {
      const { topic, position } = data;
      logger.error({ dead_letter: id, topic, position, traceparent }, 'Dead-lettered an event');
    }
  }

  private async outlast(
    isPassing: (error: unknown) => boolean,
    work: () => Promise<void>,
    leaving: AbortSignal,
  ): Promise<void> {
    for (let failures = 0; ; failures++) {
      try {
        await work();
        return;
      } catch (error) {
        if (!isPassing(error)) throw error;
        if (failures % 30 === 0) this.options.logger.warn({ error }, 'Waiting for an outage to end');
        await pause(backoffMs(failures), leaving);
      }
    }
  }
}
