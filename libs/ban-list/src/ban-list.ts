import { Batcher, FreshCache } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import { ALL_SITES } from '@moderato/events';
import { Injectable } from '@nestjs/common';
import { Sieve, type Banned } from './sieve';
import { normalizeSuspect, type Suspect } from './suspect';

export interface KnownBan {
  reason: string;
  until: Date | null;
  shadow: boolean;
}

interface Question extends Suspect {
  site: string;
  at: Date;
}

/** Another instance of the service may have stored a ban, which must hold here within a second. */
const BRIEFLY = { maxAgeMs: 400, maxEntries: 5000 };
const MAX_BANS_IN_SIEVE = 200;
/** A sieve also has the bans that have just run out, since a comment is judged as of its submission. */
const SIEVE_REACH_MS = 3_600_000;

/** A service's own copy of the bans. Most look-ups end in memory, and the others share a query. */
@Injectable()
export class BanList {
  private readonly sieves = new FreshCache((site) => this.loadSieve(site), BRIEFLY);
  private readonly lookups = new Batcher((questions: Question[]) => this.load(questions));

  constructor(private readonly database: Database) {}

  /** Of the bans that cover them at that moment, a plain one before a shadow one, then the one that ends last. */
  async find(site: string, suspect: Suspect, at: Date | string): Promise<KnownBan | undefined> {
    const question = { ...normalizeSuspect(suspect), site, at: new Date(at) };
    const isRecent = question.at.getTime() > Date.now() - SIEVE_REACH_MS;
    const sieve = isRecent ? await this.sieves.get(site) : null;
    return sieve?.catches(question) === false ? undefined : this.lookups.add(question);
  }

  refresh(): void {
    this.sieves.clear();
  }

  /** Null when there are too many bans to read again and again. */
  private async loadSieve(site: string): Promise<Sieve | null> {
    const bans = await this.database.query<Banned>(
      `SELECT user_id, email, network FROM known_bans
       WHERE site = ANY ($1) AND NOT lifted AND coalesce(until, 'infinity') > $2 LIMIT $3`,
      [[site, ALL_SITES], new Date(Date.now() - SIEVE_REACH_MS), MAX_BANS_IN_SIEVE + 1],
    );
    return bans.length > MAX_BANS_IN_SIEVE ? null : new Sieve(bans);
  }

  private async load(questions: Question[]): Promise<(question: Question) => KnownBan | undefined> {
    const rows = await this.database.query<KnownBan & { index: number }>(
      `SELECT asked.index, ban.*
       FROM json_to_recordset($1)
         AS asked (index integer, site text, user_id text, email text, ip inet, at timestamptz),
       LATERAL (
         SELECT reason, until, shadow FROM known_bans
         WHERE (user_id = asked.user_id OR email = asked.email OR network >>= asked.ip)
           AND site IN (asked.site, $2) AND NOT lifted
           AND since <= asked.at AND (until IS NULL OR until > asked.at)
         ORDER BY shadow, until DESC NULLS FIRST LIMIT 1
       ) AS ban`,
      [JSON.stringify(questions.map((question, index) => ({ index, ...question }))), ALL_SITES],
    );
    const found = new Map(rows.map(({ index, ...ban }) => [questions[index], ban]));
    return (question) => found.get(question);
  }
}
