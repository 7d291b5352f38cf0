import { Batcher } from '@moderato/concurrency';
import { Database, textArray } from '@moderato/database';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';

const MAX_BYTES = 16 * 1024 * 1024;
/** Authors' levels are not in a stamp, and so can be this much behind. */
const MAX_AGE_MS = 1000;
/** Stamping a longer discussion would cost more than reading a page of it. */
const MAX_STAMPED = 300;

// Any change to a row gives it another `xmin`.
const STAMPS = `
  SELECT (
    SELECT CASE WHEN count(*) < ${MAX_STAMPED} THEN concat(count(*), ' ', sum(xmin::text::bigint)) END FROM (
      SELECT xmin FROM comments WHERE (site, target_type, target_id) = (asked.site, asked.target_type, asked.target_id)
        AND status = 'visible' LIMIT ${MAX_STAMPED}
    ) AS shown
  ) AS stamp
  FROM unnest($1::text[], $2::text[], $3::text[]) WITH ORDINALITY AS asked (site, target_type, target_id, place)
  ORDER BY place`;

const FIELDS = ['site', 'target_type', 'target_id'] as const;

type Target = Record<(typeof FIELDS)[number], string>;

interface Kept {
  stamp: string;
  json: Promise<Buffer>;
}

/**
 * The pages that every reader without a token gets alike, as JSON. Each request checks the page against the database,
 * in a query that it shares with the others, so that no writer on any instance has to remember this cache.
 */
@Injectable()
export class PublicPages {
  private readonly stamps = new Batcher((targets: Target[]) => this.stampAll(targets));
  private readonly kept = new LRUCache<string, Kept>({
    maxSize: MAX_BYTES,
    ttl: MAX_AGE_MS,
    ttlAutopurge: true,
  });
  private rounds = 0;

  constructor(private readonly database: Database) {}

  /** @param name Says which page of which target of which site it is. */
  async get(name: string, target: Target, load: () => Promise<object>): Promise<Buffer> {
    const stamp = await this.stamps.add(target);
    const known = this.kept.get(name);
    if (known?.stamp === stamp) return known.json;

    const page = { stamp, json: load().then((answer) => Buffer.from(JSON.stringify(answer))) };
    this.kept.set(name, page, { size: name.length });
    try {
      const json = await page.json;
      if (this.kept.peek(name) === page)
        this.kept.set(name, { ...page }, { size: name.length + json.length });
      return json;
    } catch (error) {
      this.kept.delete(name);
      throw error;
    }
  }

  private async stampAll(all: Target[]): Promise<(target: Target) => string> {
    const targets = new Map(all.map((target) => [keyOf(target), target]));
    const rows = await this.database.prepared.query<{ stamp: string | null }>(
      STAMPS,
      FIELDS.map((field) => textArray([...targets.values()].map((target) => target[field]))),
    );
    // With no stamp, only the requests of this round share a page.
    const round = `round ${++this.rounds}`;
    const stamps = new Map([...targets.keys()].map((key, at) => [key, rows[at]?.stamp]));
    return (target) => stamps.get(keyOf(target)) ?? round;
  }
}

function keyOf({ site, target_type, target_id }: Target): string {
  return `${site}\0${target_type}\0${target_id}`;
}
