import { chainOf, type RecordedEvent } from '@moderato/archive';
import { Batcher } from '@moderato/concurrency';
import { Database, type Sql } from '@moderato/database';
import { isOutage, Outage } from '@moderato/messaging';
import { idsOf } from '@moderato/tombstones';
import { Injectable } from '@nestjs/common';
import { append } from './append';
import { Chains, type Heads } from './chains';
import { ERASED_SUBJECTS } from './erased-subjects';

/** Adds each event to its chain, once. The batches of all topics share a commit. */
@Injectable()
export class Archiver {
  private readonly batches = new Batcher(
    async (batches: RecordedEvent[][]) => {
      await this.archive([
        ...new Map(batches.flat().map((event) => [event.id.toLowerCase(), event])).values(),
      ]);
      return () => undefined;
    },
    { maxSize: 20, mayBeOneItem: (error) => !isOutage(error) },
  );
  private readonly lastHeads: Heads = new Map();
  private hasCompany = false;

  constructor(
    private readonly database: Database,
    private readonly chains: Chains,
  ) {}

  add(events: RecordedEvent[]): Promise<void> {
    // Whom an erasure was about is never archived, even encrypted.
    return this.batches.add(
      events.map((event) => (event.type.startsWith('erasure.') ? withoutPersonal(event) : event)),
    );
  }

  /** A lone worker knows where it left each chain, and one statement does. Otherwise it locks, and looks. */
  private async archive(events: RecordedEvent[]): Promise<void> {
    const moved =
      (this.hasCompany ? undefined : await append(this.database.prepared, this.lastHeads, events)) ??
      (await this.database.transaction((transaction) => this.lockAndAppend(transaction, events)));
    for (const [chain, head] of moved) this.lastHeads.set(chain, head);
  }

  private async lockAndAppend(transaction: Sql, events: RecordedEvent[]): Promise<Heads> {
    const heads = await this.chains.lock(transaction, [...new Set(events.map(chainOf))]);
    this.hasCompany = [...heads].some(
      ([chain, { hash }]) => hash !== (this.lastHeads.get(chain)?.hash ?? hash),
    );
    const moved = await append(transaction, heads, await stillToArchive(transaction, events));
    if (!moved) throw new Outage('A comment was purged while its events were being archived.');
    return new Map([...heads, ...moved]);
  }
}

async function stillToArchive(sql: Sql, events: RecordedEvent[]): Promise<RecordedEvent[]> {
  const [found] = await sql.query<{ erased: string[]; known: string[] }>(
    `SELECT ARRAY(${ERASED_SUBJECTS}) AS erased, ARRAY(SELECT id::text FROM events WHERE id = ANY ($2)) AS known`,
    [events.flatMap(idsOf), events.map(({ id }) => id)],
  );
  const [erased, known] = [new Set(found?.erased), new Set(found?.known)];
  return events
    .filter(({ id }) => !known.has(id.toLowerCase()))
    .map((event) => (idsOf(event).some((id) => erased.has(id)) ? withoutPersonal(event) : event));
}

function withoutPersonal(event: RecordedEvent): RecordedEvent {
  return { ...event, data: { ...event.data, personal: null } };
}
