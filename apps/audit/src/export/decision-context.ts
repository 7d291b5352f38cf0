import { isAutomaticDecision, policyVersionOf, Reach, revisionOf } from '@moderato/archive';
import type { RecordedEvent } from '@moderato/archive';
import type { Sql } from '@moderato/database';
import { CHAIN } from '../archive/chains';
import { eventIn, selectLines, type EventLine } from './export-lines';

/** A line, and what must be carried ahead of it. */
interface Needs {
  line: EventLine;
  policyVersion?: string;
  scoringOf?: RecordedEvent;
}

/** Puts before each automatic decision its policy and its scoring event, unless the reader still has them. */
export class DecisionContext {
  private readonly reach = new Reach<true, true>();
  private policyIds: Map<string, string> | undefined;

  constructor(
    private readonly sql: Sql,
    private readonly chain: string,
  ) {}

  async *around(page: EventLine[]): AsyncGenerator<EventLine[]> {
    const needs = page.map((line) => this.needsOf(line));
    const scorings = await this.scoringsOf(needs.flatMap(({ scoringOf }) => scoringOf ?? []));
    let lines: EventLine[] = [];
    for (const { line, policyVersion, scoringOf } of needs) {
      if (policyVersion !== undefined) {
        // One at a time, since a policy may have megabytes.
        yield [...lines, ...(await this.policyAt(policyVersion))];
        lines = [];
      }
      const scoring = scoringOf && scorings.get(revisionOf(scoringOf));
      lines.push(...(scoring ? [scoring, line] : [line]));
    }
    yield lines;
  }

  private needsOf(line: EventLine): Needs {
    const event =
      line.type === 'comment.scored' || line.type === 'comment.decided' ? eventIn(line) : undefined;
    const { scorings, policies } = this.reach;
    if (event?.type === 'comment.scored') scorings.set(revisionOf(event), true);
    if (!event || !isAutomaticDecision(event)) return { line };
    const [version, revision] = [policyVersionOf(event), revisionOf(event)];
    const [hasPolicy, hasScoring] = [policies.has(version), scorings.has(revision)];
    if (!hasPolicy) policies.set(version, true);
    // The reader sets one that is carried before it takes it, which may push out another.
    if (!hasScoring) scorings.set(revision, true);
    scorings.take(revision);
    return {
      line,
      policyVersion: hasPolicy ? undefined : version,
      scoringOf: hasScoring ? undefined : event,
    };
  }

  private async scoringsOf(decisions: RecordedEvent[]): Promise<Map<string, EventLine>> {
    if (decisions.length === 0) return new Map();
    const lines = await selectLines(
      this.sql,
      'context',
      // By subject alone, or the planner may go through the whole chain.
      `(SELECT * FROM events WHERE subject = ANY ($2) OFFSET 0) AS about
       WHERE ${CHAIN} = $1 AND type = 'comment.scored' AND (event #>> '{data,revision}') || ' ' || subject = ANY ($3)`,
      [this.chain, decisions.map(({ subject }) => subject), decisions.map(revisionOf)],
    );
    return new Map(
      lines.flatMap((line) => {
        const event = eventIn(line);
        return event ? [[revisionOf(event), line]] : [];
      }),
    );
  }

  private async policyAt(version: string): Promise<EventLine[]> {
    this.policyIds ??= await this.findPolicies();
    return selectLines(this.sql, 'context', 'events WHERE id = $1', [this.policyIds.get(version)]);
  }

  /** Every change to a site repeats its policy. The first event of a version is the one that brought it. */
  private async findPolicies(): Promise<Map<string, string>> {
    const rows = await this.sql.query<{ version: string; id: string }>(
      `SELECT event #>> '{data,policy_version}' AS version, id FROM events
       WHERE ${CHAIN} = $1 AND type = 'site.configured' ORDER BY number DESC`,
      [this.chain],
    );
    return new Map(rows.map(({ version, id }) => [version, id]));
  }
}
