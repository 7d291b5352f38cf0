import { pause } from '@moderato/concurrency';
import { CONFIGURATION_LANE, EventServer, Outage } from '@moderato/messaging';
import { Injectable } from '@nestjs/common';

const CATCH_UP_MS = 5000;
const SUBSCRIBING_MS = 250;

/** In a rebuild, Kafka still has the text that was erased. Its tombstones must be in place before it is read. */
@Injectable()
export class KnownErasures {
  private areRead = false;

  constructor(private readonly events: EventServer) {}

  /** Waits only once after a start. */
  async read(): Promise<void> {
    if (this.areRead) return;
    const caughtUp = () => this.events.catchUp(CONFIGURATION_LANE, CATCH_UP_MS);
    // The first batch can come before the other lane has a consumer.
    this.areRead = (await caughtUp()) || (await pause(SUBSCRIBING_MS).then(caughtUp));
    if (!this.areRead) throw new Outage('The erasures are still being read.');
  }
}
