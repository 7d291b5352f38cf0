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
    const chained = await Promise.all(
      events.map(async (event) => {
        const chain = await this.scorer.chainFor(event);
        return { event, chain, isSlow: chain.some(({ filter }) => filter.isSlow) };
      }),
    );
    const outcomes = await Promise.allSettled([
      this.slowLane.score(chained.flatMap(({ event, isSlow }) => (isSlow ? event : []))),
      ...chained.flatMap(({ event, chain, isSlow }) => (isSlow ? [] : this.scorer.score(event, chain))),
    ]);
    const failure = outcomes.find((outcome) => outcome.status === 'rejected');
    if (failure) throw failure.reason;
  }
}
