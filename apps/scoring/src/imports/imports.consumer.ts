import { Database, type Sql } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { sampleOf } from '@moderato/filters';
import { IMPORT_LANE } from '@moderato/messaging';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { LABELS } from '../feedback/lessons';
import { Labels } from '../learning/labels';
import { Trainer } from '../learning/trainer';
import { nameOf } from '../scoring/revision-name';
import { addImportedScorings } from './imported-scorings';

type Imported = DomainEvent<'comment.imported'>;

/** Reading a text's features holds the thread that also scores. */
const STEP_SIZE = 50;

/** Learns from imported statuses. No filter sees these comments, and no outside service is told of them. */
@Controller()
export class ImportsConsumer {
  constructor(
    private readonly database: Database,
    private readonly labels: Labels,
    private readonly trainer: Trainer,
  ) {}

  @EventPattern('comment.imported', IMPORT_LANE)
  async onImported(@Payload() events: Imported[]): Promise<void> {
    for (const site of new Set(events.map((event) => event.site))) {
      const own = events.filter((event) => event.site === site);
      for (let at = 0; at < own.length; at += STEP_SIZE) {
        await this.database.transaction((transaction) =>
          this.learn(transaction, site, own.slice(at, at + STEP_SIZE)),
        );
      }
    }
  }

  /** A label is as old as its comment, so that no import pushes the moderators' recent rulings out of the model. */
  private async learn(transaction: Sql, site: string, events: Imported[]): Promise<void> {
    const unruled = await addImportedScorings(transaction, events);
    const lessons = events.flatMap(({ data }) => {
      const label = data.imported.teaches && unruled.has(data.comment_id) && LABELS[data.status];
      return label ? { id: nameOf(data), label, sample: sampleOf(data.personal), at: data.submitted_at } : [];
    });
    if ((await this.labels.set(transaction, site, lessons)) > 0) await this.trainer.putOff(transaction, site);
  }
}
