import { Injectable } from '@nestjs/common';
import { Counter, Registry } from 'prom-client';

@Injectable()
export class AttemptCounter {
  private readonly counter: Counter<'channel' | 'outcome'>;

  constructor(metrics: Registry) {
    this.counter = new Counter({
      name: 'moderato_notification_attempts_total',
      help: 'Attempts to send a mail or a webhook, by how they ended.',
      labelNames: ['channel', 'outcome'],
      registers: [metrics],
    });
  }

  count(channel: 'mail' | 'webhook', outcome: 'delivered' | 'postponed' | 'failed'): void {
    this.counter.inc({ channel, outcome });
  }
}
