import { Database } from '@moderato/database';
import { isRuled, type CommentDecided } from '@moderato/events';
import { areAlike, fingerprintOf, type Fingerprint } from '@moderato/filters';
import { Problem } from '@moderato/http';
import { sectionOf } from '@moderato/policy';
import type { Site } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { MAX_BULK_ITEMS } from '../bulk/bulk.dto';
import { CASE_COLUMNS, type Case } from '../cases/case';
import { Queue } from '../queue/queue';

const DAYS_EACH_WAY = 7;
const PAGES_EACH_WAY = 40;
const PAGE_SIZE = 250;
export const MAX_SIBLINGS = MAX_BULK_ITEMS;

export interface Sibling extends Case {
  match: 'text' | 'domain';
}

/** Finds a spam's like among its neighbours in time. It reads them anew, so it works under any policy. */
@Injectable()
export class Siblings {
  constructor(
    private readonly database: Database,
    private readonly queue: Queue,
  ) {}

  async of(site: Site, id: string): Promise<Sibling[]> {
    const source = await this.queue.find(site.slug, id);
    if (source.latest.status !== 'spam') {
      throw new Problem(
        409,
        'not_spam',
        'Only a comment whose status is spam has siblings. Rule on it first.',
      );
    }

    const filters = Object.values(sectionOf(site.policy, source.latest.target_type).filters);
    const allowed = filters.flatMap((config) => (config.use === 'campaigns' ? config.allowed_domains : []));
    const printOf = ({ personal, target }: CommentDecided) =>
      fingerprintOf(personal, [site.url, target?.url, ...allowed]);
    const wanted = printOf(source.latest);
    const siblings: Sibling[] = [];
    for await (const neighbour of this.neighboursOf(site.slug, source.latest)) {
      const match = matchOf(wanted, printOf(neighbour.latest));
      if (match && siblings.push({ ...neighbour, match }) === MAX_SIBLINGS) break;
    }
    return siblings;
  }

  /** Those that are shown or waiting, and on which no moderator has ruled. */
  private async *neighboursOf(site: string, source: CommentDecided): AsyncGenerator<Case> {
    for (const [beyond, direction] of [
      ['>', 'ASC'],
      ['<', 'DESC'],
    ] as const) {
      let last: CommentDecided | undefined = source;
      for (let page = 0; last && page < PAGES_EACH_WAY; page++) {
        const cases: Case[] = await this.database.query<Case>(
          `SELECT ${CASE_COLUMNS} FROM cases
           WHERE site = $1 AND (submitted_at, id) ${beyond} ($2, $3) AND status IN ('visible', 'held')
             AND submitted_at BETWEEN $4::timestamptz - make_interval(days => $5) AND $4::timestamptz + make_interval(days => $5)
           ORDER BY submitted_at ${direction}, id ${direction} LIMIT ${PAGE_SIZE}`,
          [site, last.submitted_at, last.comment_id, source.submitted_at, DAYS_EACH_WAY],
        );
        yield* cases.filter(({ latest }) => !isRuled(latest));
        last = cases[PAGE_SIZE - 1]?.latest;
      }
    }
  }
}

function matchOf(wanted: Fingerprint, { sketch, domains }: Fingerprint): Sibling['match'] | undefined {
  if (wanted.sketch && sketch && areAlike(wanted.sketch, sketch)) return 'text';
  return domains.some((domain) => wanted.domains.includes(domain)) ? 'domain' : undefined;
}
