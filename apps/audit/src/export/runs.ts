import { Problem } from '@moderato/http';
import { Logger } from '@moderato/observability';
import { Injectable, type BeforeApplicationShutdown } from '@nestjs/common';
import type { FastifyReply } from 'fastify';
import { LongAnswer } from './long-answer';

const MAX_RUNS = 8;
const MAX_RUNS_OF_A_CHAIN = 3;

/** The exports, verifications and replays under way. They are few, so that memory has a bound. */
@Injectable()
export class Runs implements BeforeApplicationShutdown {
  private readonly chains = new Map<LongAnswer, string>();

  constructor(private readonly logger: Logger) {}

  beforeApplicationShutdown(): void {
    for (const answer of this.chains.keys()) answer.breakOff();
  }

  async run(chain: string, reply: FastifyReply, work: (answer: LongAnswer) => Promise<void>): Promise<void> {
    const ofChain = [...this.chains.values()].filter((other) => other === chain);
    if (this.chains.size >= MAX_RUNS || ofChain.length >= MAX_RUNS_OF_A_CHAIN) {
      const detail =
        'Too many exports, verifications and replays are under way. Try again when one has ended.';
      throw new Problem(429, 'rate_limited', detail, { headers: { 'retry-after': '10' } });
    }
    const answer = new LongAnswer(reply);
    this.chains.set(answer, chain);
    try {
      await work(answer);
    } catch (error) {
      if (!answer.signal.aborted) {
        if (!answer.hasBegun) throw error;
        this.logger.warn({ error, chain }, 'Broke off a run through the archive');
      }
      answer.breakOff();
    } finally {
      this.chains.delete(answer);
    }
  }
}
