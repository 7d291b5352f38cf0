import { Batcher } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import { Injectable } from '@nestjs/common';

export interface KnownBan {
  reason: string;
  until: Date | null;
  shadow: boolean;
}

/** Whom to look for. Each of the three is enough for a match. */
export interface Suspect {
  user_id: string | null;
  email: string | null;
  ip: string | null;
}

interface Question {
  site: string;
  user_id: string;
  at: Date | string;
}

/** A service's own copy of the bans. Concurrent look-ups share a query. */
@Injectable()
export class BanList {
  private readonly lookups = new Batcher((questions: Question[]) => this.load(questions));

  constructor(private readonly database: Database) {}

  /** Of the bans that cover the user at that moment, the one that ends last. */
  async find(site: string, { user_id: userId }: Suspect, at: Date | string): Promise<KnownBan | undefined> {
    return userId === null ? undefined : this.lookups.add({ site, user_id: userId, at });
  }

  private async load(questions: Question[]): Promise<(question: Question) => KnownBan | undefined> {
    const rows = await this.database.query<KnownBan & { index: number }>(
      `SELECT asked.index, ban.reason, ban.until, false AS shadow
       FROM json_to_recordset($1) AS asked (index integer, site text, user_id text, at timestamptz),
       LATERAL (
         SELECT reason, until FROM known_bans
         WHERE site = asked.site AND user_id = asked.user_id AND NOT lifted
           AND since <= asked.at AND (until IS NULL OR until > asked.at)
         ORDER BY until DESC NULLS FIRST LIMIT 1
       ) AS ban`,
      [JSON.stringify(questions.map((question, index) => ({ index, ...question })))],
    );
    const found = new Map(rows.map(({ index, ...ban }) => [questions[index], ban]));
    return (question) => found.get(question);
  }
}
