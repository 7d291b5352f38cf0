import { Database } from '@moderato/database';
import { EventServer } from '@moderato/messaging';
import { Injectable, type OnModuleInit } from '@nestjs/common';

/** A new schema reads every topic from its start, wherever the schema before it had left the consumer groups. */
@Injectable()
export class Rebuild implements OnModuleInit {
  constructor(
    private readonly database: Database,
    private readonly events: EventServer,
  ) {}

  onModuleInit(): void {
    this.events.beforeSubscribing((rewind) =>
      // Workers that start together wait for the row, so one rewinds, and none has joined a group by then.
      this.database.transaction(async (transaction) => {
        const due = await transaction.query(
          'UPDATE archive SET must_rewind = false WHERE must_rewind RETURNING id',
        );
        if (due.length > 0) await rewind();
      }),
    );
  }
}
