import { excerpt, pointerTo } from '@moderato/text';
import { ZodError } from 'zod';
import { eventOf, type RecordedEvent } from '../chain/entry';
import { erasedPartOf } from '../chain/personal-part';
import { Findings, placeOf } from '../export/findings';
import type { BodyLine, Closing, EntryLine, Header } from '../export/format';
import { isAutomaticDecision, numeralOf, policyVersionOf, Reach, revisionOf } from '../export/reach';
import { ExportError, type Examiner } from '../export/read-export';
import { differencesIn } from './differences';
import type { Data, Derive, Engine, Scoring } from './engine';
import { ENGINES } from './engines';
import type { ReplayFinding, ReplayReport } from './replay-report';

type Outcome = 'same' | 'different' | 'unchecked';
type Say = (kind: ReplayFinding['kind'], detail: string, differences?: ReplayFinding['differences']) => void;

interface KnownPolicy {
  document: unknown;
  readBy: Map<Engine, Derive>;
}

/** Derives each automatic decision again. It checks no hash: that is the verifier's work. */
export class Replayer implements Examiner<ReplayReport> {
  private readonly findings = new Findings<ReplayFinding>();
  private readonly reach = new Reach<Scoring, KnownPolicy>();
  private readonly counts = {
    events: 0,
    decisions: 0,
    same: 0,
    different: 0,
    unchecked: 0,
    rules_skipped: 0,
  };
  private readonly from: number;
  private readonly to: number;
  private lines = 0;

  /** @param period Narrows the export's own. */
  constructor(
    private readonly header: Header,
    period: { from?: string; to?: string } = {},
  ) {
    const instants = (...times: (string | null | undefined)[]) =>
      times.flatMap((at) => (at ? Date.parse(at) : []));
    this.from = Math.max(...instants(header.from, period.from));
    this.to = Math.min(...instants(header.to, period.to));
  }

  take(line: BodyLine): void {
    this.lines++;
    if (line.kind === 'checkpoint' || line.kind === 'stray') return;
    if (line.kind === 'entry') this.counts.events++;
    const event = eventOf(line);
    if (!event) {
      this.sayAbout(line)('unreadable', 'It is not an event.');
    } else if (event.type === 'comment.scored') {
      const data = { ...event.data, personal: line.personal };
      this.reach.scorings.set(revisionOf(event), { data, lostAddresses: erasedPartOf(line) === 'addresses' });
    } else if (event.type === 'site.configured' && line.kind === 'context') {
      this.reach.policies.set(policyVersionOf(event), { document: event.data.policy, readBy: new Map() });
    } else if (line.kind === 'entry' && isAutomaticDecision(event)) {
      const scoring = this.reach.scorings.take(revisionOf(event));
      if (!this.isInPeriod(event)) return;
      this.counts.decisions++;
      this.counts[this.replaySafely(event, scoring, this.sayAbout(line))]++;
    }
  }

  finish({ lines, line }: Closing & { line: number }): ReplayReport {
    if (lines !== this.lines) {
      const counts = `${lines} lines were written after the header, and ${this.lines} are there`;
      throw new ExportError(line, `${counts}; the export is damaged, and verify says where`);
    }
    return {
      archive: this.header.archive,
      chain: this.header.chain,
      ...this.counts,
      ...this.findings.summary(),
    };
  }

  private isInPeriod({ time }: RecordedEvent): boolean {
    const at = Date.parse(time);
    return !(at < this.from || at >= this.to);
  }

  private sayAbout(line: EntryLine): Say {
    return (kind, detail, differences = []) =>
      this.findings.add({ kind, ...placeOf(line), detail, differences });
  }

  private replaySafely(decision: RecordedEvent, scoring: Scoring | undefined, say: Say): Outcome {
    try {
      return this.replay(decision, scoring, say);
    } catch (error) {
      if (!(error instanceof ZodError)) throw error;
      const field = excerpt(pointerTo(error.issues[0]?.path ?? []), 100);
      say('unreadable', `It, its scoring event or its policy is not valid at ${field || '/'}.`);
      return 'unchecked';
    }
  }

  private replay(decision: RecordedEvent, scoring: Scoring | undefined, say: Say): Outcome {
    const version = (decision.data.automatic as Data).engine_version;
    const engine = ENGINES.get(version);
    if (!engine) {
      say('unknown_engine', `This release has no engine of version ${numeralOf(version)}.`);
      return 'unchecked';
    }
    const policy = this.reach.policies.get(policyVersionOf(decision));
    if (!policy) {
      say('no_policy', `Version ${policyVersionOf(decision)} of the policy is not in the archive.`);
      return 'unchecked';
    }
    const derive = policy.readBy.get(engine) ?? engine(policy.document);
    policy.readBy.set(engine, derive);

    const { verdict, facts } = derive(decision.data, scoring);
    const [inVerdict, inFacts] = [differencesIn(verdict), facts ? differencesIn(facts) : []];
    if (inVerdict.length > 0) say('verdict', 'Its facts and policy give another verdict.', inVerdict);
    if (inFacts.length > 0) say('facts', 'Its facts are not those of its scoring event.', inFacts);
    if (!facts) say('no_scoring', 'Its scoring event is not in the archive, so its facts were not checked.');
    if (facts?.skipsRules) this.counts.rules_skipped++;
    if (inVerdict.length + inFacts.length > 0) return 'different';
    return facts ? 'same' : 'unchecked';
  }
}
