import { writtenAt } from '@moderato/policy';
import type { Decision } from '../history/history';
import type { CoverageView, Gap } from './report';

const GAPS: Record<Gap['code'], [Gap['effect'], (subject: string) => string]> = {
  erased_text: [
    'left_out',
    (part) => `Their text has been erased, and the draft's ${part} would have to read it.`,
  ],
  erased_address: [
    'left_out',
    (part) => `Their IP address has been erased, and the draft's ${part} would have to read it.`,
  ],
  no_recorded_answer: [
    'left_out',
    (filter) =>
      `The ${filter} filter asks an outside service or a plugin, which was not asked this about them. A backtest calls nobody.`,
  ],
  unknown_policy: ['left_out', () => 'The version of the policy that decided them is not among the events.'],
  learned_model: [
    'estimated',
    (filter) =>
      `The ${filter} filter never scored them, and what the site has taught it is not in the archive. The shipped model stood in.`,
  ],
  lost_lessons: [
    'estimated',
    (filter) =>
      `The ${filter} filter had learned from rulings on comments that the draft would have refused. Its recorded scores stood in.`,
  ],
  partial_campaigns: [
    'estimated',
    (filter) =>
      `The ${filter} filter could not compare them with all that came before: some of it is erased, on other sites, or too much to hold.`,
  ],
  over_limit: ['left_out', () => 'The period has more decisions than the limit, and these are the oldest.'],
  not_simulated: ['unknown', (key) => `The draft changes ${key}, whose effect a backtest does not work out.`],
  never_stored: [
    'unknown',
    () =>
      'Comments that were refused before they were stored, for their length, target, form, rate or a ban, are not in the archive.',
  ],
};

/** What a gap is about: its code, and the filter or key. */
export type Cause = [code: Gap['code'], subject?: string];

/** Which decisions a report is about, and what it cannot say of them. */
export class Coverage {
  private readonly seen: Omit<CoverageView, 'gaps'> = { decisions: 0, first_at: null, last_at: null };
  private readonly gaps = new Map<string, Gap>();

  constructor(overLimit: number) {
    if (overLimit > 0) this.note(['over_limit'], overLimit);
  }

  add(decision: Decision): void {
    this.seen.decisions++;
    this.seen.last_at = writtenAt(decision);
    this.seen.first_at ??= this.seen.last_at;
  }

  note([code, subject]: Cause, decisions: number | null = 1): void {
    const [effect, describe] = GAPS[code];
    const key = `${code} ${subject ?? ''}`;
    const total = decisions === null ? null : decisions + (this.gaps.get(key)?.decisions ?? 0);
    this.gaps.set(key, {
      code,
      subject: subject ?? null,
      effect,
      decisions: total,
      detail: describe(subject ?? ''),
    });
  }

  view(): CoverageView {
    const gaps = [...this.gaps.values()].sort((one, other) => (other.decisions ?? 0) - (one.decisions ?? 0));
    return { ...this.seen, gaps };
  }
}
