import { chunkBySize } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import { createEvent } from '@moderato/events';
import { EventServer, Outbox } from '@moderato/messaging';
import { inTrace } from '@moderato/observability';
import { Background, type BackgroundJob } from '@moderato/service';
import { Injectable } from '@nestjs/common';
import { PersonSeal } from '../people/person-seal';
import { search, type Found } from '../people/search';
import { PersonalData } from '../personal-data';
import { Erasure } from './erasure';
import { ErasureStore, type Order, type Progress } from './erasure-store';

const CHECK_INTERVAL_MS = 5000;
const CATCH_UP_MS = 5000;
const IDS_PER_EVENT = 1000;

/** Does this service's part in each erasure: lists what it knows to be the person's, erases, and answers. */
@Injectable()
export class ErasureWorker {
  private readonly rounds: BackgroundJob;

  constructor(
    private readonly data: PersonalData,
    private readonly store: ErasureStore,
    private readonly seal: PersonSeal,
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly events: EventServer,
    background: Background,
  ) {
    this.rounds = background.add({
      step: (stopping) => this.applyNext(stopping),
      restMs: CHECK_INTERVAL_MS,
      warning: 'Cannot finish an erasure yet; trying again',
    });
  }

  wake(): void {
    this.rounds.wake();
  }

  erasureOf(order: Order, stopping: AbortSignal): Erasure {
    const { database, store } = this;
    return new Erasure(order, this.seal.open(order.id, order.sealed_person), { database, store, stopping });
  }

  /**
   * Searches until nothing is news. Then every id has its tombstone, and whatever began before the tombstone has
   * been written, so that erasing misses nothing. Gives `undefined` if the erasure was closed meanwhile.
   */
  async discover(erasure: Erasure): Promise<Progress | undefined> {
    for (;;) {
      const before = await this.store.progressOf(erasure.id);
      await erasure.until('earlier events are handled', () => this.events.catchUpAll(CATCH_UP_MS));
      if (!(await this.store.find(erasure.id))) return undefined;
      await this.announce(erasure, await search(this.database, this.data.searches, erasure));
      for await (const comments of erasure.pages('comments'))
        await this.announce(erasure, await search(this.database, this.data.searches, erasure, comments));
      if (before?.wanted === (await this.store.progressOf(erasure.id))?.wanted) return before;
    }
  }

  private async applyNext(stopping: AbortSignal): Promise<boolean> {
    const order = await this.store.claim();
    if (!order) return false;
    try {
      await inTrace(order.traceparent, () => this.apply(this.erasureOf(order, stopping)));
    } finally {
      await this.store.release(order.id);
    }
    return true;
  }

  private async apply(erasure: Erasure): Promise<void> {
    const progress = await this.discover(erasure);
    if (!progress) return;
    const kept = await this.data.erase(erasure);
    await erasure.until('the outbox has no earlier event', await this.outbox.watch());

    const [{ id, site }, { service }, { wanted: sequence, digest }] = [erasure, this.data, progress];
    await this.outbox.transaction(async (transaction, emit) => {
      const erased = await this.store.finish(transaction, id, sequence);
      const data = { erasure_id: id, service, sequence, digest, erased, kept };
      emit(createEvent(service, 'erasure.applied', { site, subject: id, data }));
    });
  }

  private async announce(erasure: Erasure, found: Found): Promise<void> {
    const { id, site } = erasure;
    for (const { kind, ids: all } of found) {
      for (const chunk of chunkBySize(all, IDS_PER_EVENT, () => 1)) {
        await this.outbox.transaction(async (transaction, emit) => {
          const ids = await this.store.list(transaction, erasure, kind, chunk);
          const data = { erasure_id: id, kind, ids };
          if (ids.length > 0)
            emit(createEvent(this.data.service, 'erasure.listed', { site, subject: id, data }));
        });
      }
    }
  }
}
