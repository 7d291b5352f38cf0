import { EventServer, MAIN_LANE } from '@moderato/messaging';
import { Injectable } from '@nestjs/common';

const WAIT_MS = 1000;

@Injectable()
export class RecentDecisions {
  constructor(private readonly events: EventServer) {}

  /** For a request that may follow a decision closely: waits a moment for what is still in the topic. */
  catchUp(): Promise<boolean> {
    return this.events.catchUp(MAIN_LANE, WAIT_MS);
  }
}
