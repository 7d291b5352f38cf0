import { emptyHead, EXPORT_VERSION, ExportDigest, type Header } from '@moderato/archive';
import { Database } from '@moderato/database';
import { EventServer } from '@moderato/messaging';
import { Injectable } from '@nestjs/common';
import { catchUp } from '../archive/catch-up';
import { Chains } from '../archive/chains';
import { AuditKeys } from '../checkpoints/audit-keys';
import { checkpointLines } from './checkpoint-lines';
import { DecisionContext } from './decision-context';
import { ErasureContext } from './erasure-context';
import type { Line, Text } from './export-lines';
import type { PeriodQuery } from './period.dto';
import { hashAt, pagesOf, segmentOf, straysOf } from './segment';

/** What the lines are for. The service's own verification and replay each do without the other's part. */
export interface Purposes {
  verify?: boolean;
  replay?: boolean;
}

/** Writes a chain as lines. Verification and replay read the same lines, here as from a file. */
@Injectable()
export class Exporter {
  constructor(
    private readonly database: Database,
    private readonly chains: Chains,
    private readonly keys: AuditKeys,
    private readonly events: EventServer,
  ) {}

  /** @param through An entry to go on to, if the period ends before it. */
  async headerOf(chain: string, period: PeriodQuery, through = 0): Promise<Header> {
    await catchUp(this.events);
    const head = await this.chains.headOf(chain);
    // Again, for the scoring events of the very last decisions.
    await catchUp(this.events);
    const { archive } = this.chains;
    const { first, last } = await segmentOf(this.database, chain, head, period);
    const previous =
      first > 1 ? await hashAt(this.database, chain, first - 1) : emptyHead(archive, chain).hash;
    const inUtc = (time?: string) => (time === undefined ? null : new Date(time).toISOString());
    return {
      ...{ kind: 'header', version: EXPORT_VERSION, archive, chain, time: new Date().toISOString() },
      ...{ from: inUtc(period.from), to: inUtc(period.to) },
      ...{ first, last: Math.max(last, Math.min(through, head.length)), previous: previous ?? head.hash },
      ...{ head, keys: this.keys.trusted },
    };
  }

  async *lines(header: Header, purposes: Purposes): AsyncGenerator<Text[]> {
    const digest = new ExportDigest(header);
    yield [{ text: JSON.stringify(header) }];
    for await (const lines of this.body(header, purposes)) {
      for (const line of lines) digest.add(line);
      if (lines.length > 0) yield lines;
    }
    const closing = this.keys.current.sign({ kind: 'end', lines: digest.lines, digest: digest.finish() });
    yield [{ text: JSON.stringify(closing) }];
  }

  private async *body(header: Header, { verify, replay }: Purposes): AsyncGenerator<Line[]> {
    const { database } = this;
    const erasures = new ErasureContext(database, header);
    const decisions = new DecisionContext(database, header.chain);
    if (verify) yield* checkpointLines(database, header);
    for await (const page of pagesOf(database, header)) {
      if (verify && page.some(({ is_erased }) => is_erased)) yield* erasures.sinceLastAsked();
      yield* replay ? decisions.around(page) : [page];
    }
    if (verify) yield await straysOf(database, header.chain);
  }
}
