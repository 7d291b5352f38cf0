import { Database } from '@moderato/database';
import { notFound } from '@moderato/http';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import type { ArchivedData, ArchivedEvent } from './archived';
import { policyChanges } from './policy-changes';
import { siteSentence } from './sentences/site';
import type { Entry } from './timeline.dto';

type Configured = ArchivedEvent<ArchivedData<'site.configured'>>;

/** Each of a site's events has the whole site. What changed shows only beside the one before. */
@Injectable()
export class SiteChanges {
  private readonly entries = new LRUCache<string, Entry>({ max: 1000 });

  constructor(private readonly database: Database) {}

  async entryOf(id: string): Promise<Entry> {
    const known = this.entries.get(id);
    if (known) return known;
    const [pair] = await this.database.query<{ event: Configured; before: Configured | null }>(
      `SELECT event, (
         SELECT earlier.event FROM activity AS own JOIN activity AS previous USING (about, site, type)
         JOIN events AS earlier ON earlier.id = previous.event_id
         WHERE own.about = events.subject AND own.event_id = $1 AND previous.sequence = own.sequence - 1 LIMIT 1
       ) AS before FROM events WHERE id = $1`,
      [id],
    );
    if (!pair) throw notFound('event');
    const entry = entryOf(pair.event, pair.before?.data);
    // The one before may still be on its way.
    if (pair.before) this.entries.set(id, entry);
    return entry;
  }
}

function entryOf({ data, ...envelope }: Configured, before: Configured['data'] | undefined): Entry {
  const { sequence, change, by, name, url, policy_version } = data;
  const keys = data.keys.map(({ id, kind, expires_at }) => ({ id, kind, expires_at }));
  const policy_changes = before ? policyChanges(before.policy, data.policy) : [];
  return {
    ...envelope,
    data: { sequence, change, by, name, url, policy_version, policy_changes, keys },
    summary: siteSentence(data, before, policy_changes),
  };
}
