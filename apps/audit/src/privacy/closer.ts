import { Database } from '@moderato/database';
import { createEvent, SERVICE_NAMES } from '@moderato/events';
import { EventServer, Outage, Outbox } from '@moderato/messaging';
import { inTrace } from '@moderato/observability';
import { ErasureStore, ErasureWorker } from '@moderato/privacy';
import { Background, Backlogs, type BackgroundJob } from '@moderato/service';
import { Injectable } from '@nestjs/common';
import { ErasureRecords } from './erasure-records';
import type { ErasureView } from './erasure.dto';
import { forgetInTransport } from './forget-in-transport';

const CHECK_INTERVAL_MS = 2000;
const CATCH_UP_MS = 5000;

/** Those that every service has answered, and those for which intake has found no one person. */
const CANDIDATES = `
  SELECT id, site, traceparent FROM erasure_records JOIN erasures USING (id, site)
  WHERE status = 'pending' AND erasures.requested_at IS NOT NULL
    AND (sealed_person IS NULL OR (SELECT count(*) FROM erasure_answers WHERE erasure_id = id) >= ${SERVICE_NAMES.length})
  ORDER BY random()`;

interface Candidate {
  id: string;
  site: string;
  traceparent: string | null;
}

/** Ends an erasure when no service has anything left to do. */
@Injectable()
export class Closer {
  private readonly rounds: BackgroundJob;

  constructor(
    private readonly records: ErasureRecords,
    private readonly store: ErasureStore,
    private readonly worker: ErasureWorker,
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly events: EventServer,
    background: Background,
    backlogs: Backlogs,
  ) {
    backlogs.watchRows('erasures', "SELECT requested_at FROM erasure_records WHERE status = 'pending'");
    this.rounds = background.add({
      step: async (stopping) => {
        for (const { site, id, traceparent } of await database.query<Candidate>(CANDIDATES))
          await inTrace(traceparent, () => this.review(site, id, stopping));
        return false;
      },
      restMs: CHECK_INTERVAL_MS,
      warning: 'Cannot close an erasure yet; trying again',
    });
  }

  wake(): void {
    this.rounds.wake();
  }

  private async review(site: string, id: string, stopping: AbortSignal): Promise<void> {
    const order = await this.store.find(id);
    if (!order) {
      // In a rebuild, it may only seem refused because the record has yet to hear that it was closed.
      if (!(await this.events.catchUpAll(CATCH_UP_MS)))
        throw new Outage('Earlier events are still being handled.');
      await this.events.forget([id]);
      return this.close({ ...(await this.records.get(site, id)), services: [] }, 'refused');
    }
    if (!isDone(await this.records.get(site, id))) return;
    // Every outbox has been emptied since the last search, so the archive may know of more.
    const erasure = this.worker.erasureOf(order, stopping);
    await this.worker.discover(erasure);
    const record = await this.records.get(site, id);
    if (!isDone(record)) {
      this.worker.wake();
      return;
    }
    await forgetInTransport(this.events, erasure);
    await this.close(record, 'complete');
  }

  private close(record: ErasureView, status: 'complete' | 'refused'): Promise<void> {
    const { id, site, requested_by: by, reference, requested_at } = record;
    const services = record.services.map(({ done, ...work }) => work);
    const data = { erasure_id: id, by, reference, requested_at, status, services };
    const event = createEvent('audit', 'erasure.closed', { site, subject: id, data });
    return this.outbox.transaction(async (transaction, emit) => {
      if (await this.records.close(transaction, data, event.time)) emit(event);
    });
  }
}

function isDone({ services }: ErasureView): boolean {
  return services.every(({ done }) => done);
}
