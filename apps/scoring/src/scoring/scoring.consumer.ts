import type { DomainEvent } from '@moderato/events';
import { VERDICT_LANE } from '@moderato/messaging';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { SlowLane } from '../slow-lane/slow-lane';
import { Scorer } from './scorer';

@Controller()
export class ScoringConsumer {
  constructor(
    private readonly scorer: Scorer,
    private readonly slowLane: SlowLane,
  ) {}

  /** A comment whose chain waits for the outside is set aside, so that it holds up no other site's. */
  @EventPattern('comment.submitted', VERDICT_LANE)
  async onSubmitted(@Payload() events: DomainEvent<'comment.submitted'>[]): Promise<void> {
    const chains = await Promise.all(events.map((event) => this.scorer.chainFor(event)));
    const isSlow = (at: number) => chains[at]?.some(({ filter }) => filter.isSlow) ?? false;
    const outcomes = await Promise.allSettled([
      this.slowLane.score(events.filter((_, at) => isSlow(at))),
      ...events.flatMap((event, at) => (isSlow(at) ? [] : this.scorer.score(event, chains[at]))),
    ]);
    const failure = outcomes.find((outcome) => outcome.status === 'rejected');
    if (failure) throw failure.reason;
  }
}
