import { Database } from '@moderato/database';
import { notFound, offsetOf, pageOf, type Page } from '@moderato/http';
import { Outbox, type EventRecord } from '@moderato/messaging';
import { Backlogs } from '@moderato/service';
import { Injectable } from '@nestjs/common';
import type { DiscardView, LetterQuery, LetterSelection, LetterView, RedriveView } from './dead-letter.dto';

const SELECTED = `state = 'open' AND ($1::uuid[] IS NULL OR id = ANY ($1)) AND ($2::text IS NULL OR consumer = $2)`;
const REDRIVE_BATCH = 100;

@Injectable()
export class DeadLetters {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    backlogs: Backlogs,
  ) {
    backlogs.watchRows('dead_letters', "SELECT failed_at FROM dead_letters WHERE state = 'open'");
  }

  async list(query: LetterQuery): Promise<Page<LetterView>> {
    const letters = await this.database.query<Omit<LetterView, 'failed_at'> & { failed_at: Date }>(
      `SELECT id, consumer, topic, position, key, left(value, 2000) AS value, error, attempts, intact, failed_at
       FROM dead_letters WHERE ${SELECTED} ORDER BY id LIMIT $3 OFFSET $4`,
      [null, query.consumer, query.page_size, offsetOf(query)],
    );
    const items = letters.map((letter) => ({ ...letter, failed_at: letter.failed_at.toISOString() }));
    return pageOf(query, items, (await this.select(query)).length);
  }

  /** Puts the records back on their topics. Consumers that had applied one pass over the repeat. */
  async redrive(selection: LetterSelection): Promise<RedriveView> {
    // Chosen first, or a record that fails again at once would be redriven without end.
    const selected = await this.select(selection);
    const ids = selected.filter(({ intact }) => intact).map(({ id }) => id);
    let redriven = 0;
    for (let from = 0; from < ids.length; from += REDRIVE_BATCH) {
      redriven += await this.outbox.transaction(async (transaction, emit) => {
        const records = await transaction.query<EventRecord>(
          `UPDATE dead_letters SET state = 'redriven' WHERE ${SELECTED} RETURNING topic, key, value`,
          [ids.slice(from, from + REDRIVE_BATCH), null],
        );
        // Several consumers may have failed on one record, and one repeat reaches them all.
        new Map(records.map((record) => [record.topic + record.value, record])).forEach((record) =>
          emit(record),
        );
        return records.length;
      });
    }
    return { redriven, not_intact: selected.length - ids.length };
  }

  async discard(selection: LetterSelection): Promise<DiscardView> {
    const ids = (await this.select(selection)).map(({ id }) => id);
    const query = `UPDATE dead_letters SET state = 'discarded' WHERE ${SELECTED} RETURNING id`;
    return { discarded: (await this.database.query(query, [ids, null])).length };
  }

  private async select({ ids, consumer }: LetterSelection): Promise<{ id: string; intact: boolean }[]> {
    const letters = await this.database.query<{ id: string; intact: boolean }>(
      `SELECT id, intact FROM dead_letters WHERE ${SELECTED} ORDER BY md5(value)`,
      [ids, consumer],
    );
    const missing = ids?.find((id) => !letters.some((letter) => letter.id === id.toLowerCase()));
    if (missing) throw notFound(`open dead letter: ${missing}`);
    return letters;
  }
}
