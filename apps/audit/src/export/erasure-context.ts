import { ERASURE_TYPE, erasureSchema } from '@moderato/archive';
import type { Sql } from '@moderato/database';
import { CHAIN } from '../archive/chains';
import { eventIn, selectLines, type EventLine } from './export-lines';
import type { Segment } from './segment';

const PAGE_SIZE = 100;

/** The erasures that touch a segment. Asked for after a page is read, they include every one that it shows. */
export class ErasureContext {
  private after: number;

  constructor(
    private readonly sql: Sql,
    private readonly segment: Segment,
  ) {
    this.after = segment.first;
  }

  async *sinceLastAsked(): AsyncGenerator<EventLine[]> {
    for (let isFull = true; isFull;) {
      const lines = await selectLines(
        this.sql,
        'context',
        `events WHERE ${CHAIN} = $1 AND type = '${ERASURE_TYPE}' AND number > $2 AND number <= ${Number.MAX_SAFE_INTEGER}
         ORDER BY events.number LIMIT ${PAGE_SIZE}`,
        [this.segment.chain, this.after],
      );
      this.after = lines.at(-1)?.number ?? this.after;
      isFull = lines.length === PAGE_SIZE;
      yield lines.filter((line) => this.touchesSegment(line));
    }
  }

  private touchesSegment(line: EventLine): boolean {
    const { first, last } = this.segment;
    const erasure = erasureSchema.safeParse(eventIn(line)?.data).data;
    return erasure?.entries.some((number) => number >= first && number <= last) ?? false;
  }
}
