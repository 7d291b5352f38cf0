import { pause } from '@moderato/concurrency';
import { EventServer, MAIN_LANE } from '@moderato/messaging';
import { Injectable } from '@nestjs/common';

const MAX_WAIT_MS = 5000;
const GOOD_FOR_MS = 1000;
const JOIN_CHECK_MS = 100;

/** A take-down may be waiting in its topic, above all after a restart, and must be read before its mail goes. */
@Injectable()
export class Backlog {
  private readAt = 0;

  constructor(private readonly events: EventServer) {}

  /** Gives up after a while, since a stream that never ends must not stop the mail. */
  async read(): Promise<void> {
    if (Date.now() - this.readAt < GOOD_FOR_MS) return;
    const until = Date.now() + MAX_WAIT_MS;
    while (Date.now() < until && !(await this.events.catchUp(MAIN_LANE, until - Date.now())))
      await pause(JOIN_CHECK_MS);
    this.readAt = Date.now();
  }
}
