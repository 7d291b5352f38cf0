import { ageInDays, MAX_APPROVED_COUNT, type AuthorRecord } from '@moderato/policy';
import type { Course } from './courses';

const oneIf = (condition: boolean) => (condition ? 1 : 0);

/**
 * One author's record under the draft: the recorded one, corrected by the comments that went otherwise. So what
 * they earned before the period still counts, and a draft that changes nothing for them leaves it as it was.
 */
export class AuthorLedger {
  private reallyVisible = 0;
  private readonly visible = new Set<Course>();
  /** Rulings on comments that the draft would not have stored. */
  private readonly neverMade = { spam: 0, hidden: 0 };
  private hasDiverged = false;
  private firstVisibleMs: number | undefined;

  /** @param approvedEarlier Their visible comments from before the first one that was read. */
  constructor(private readonly approvedEarlier: number) {}

  /** Call it with -1 before a course changes, and with 1 after. */
  count(course: Course, sign: 1 | -1): void {
    const { real, draft, ruling, submittedMs } = course;
    this.reallyVisible += sign * oneIf(real === 'visible');
    if (draft === 'unstored' && (ruling === 'spam' || ruling === 'hidden')) this.neverMade[ruling] += sign;
    this.hasDiverged ||= real !== draft;
    if (draft !== 'visible') return;
    if (sign > 0) this.visible.add(course);
    else this.visible.delete(course);
    if (submittedMs <= (this.firstVisibleMs ?? 0)) this.firstVisibleMs = undefined;
  }

  recordAt(at: string, recorded: AuthorRecord): AuthorRecord {
    if (!this.hasDiverged) return recorded;
    // A record stops counting at its limit.
    const real =
      recorded.approved < MAX_APPROVED_COUNT
        ? recorded.approved
        : Math.max(recorded.approved, this.approvedEarlier + this.reallyVisible);
    const approved = Math.max(0, Math.min(MAX_APPROVED_COUNT, real - this.reallyVisible + this.visible.size));
    return {
      ...recorded,
      approved,
      spam: Math.max(0, recorded.spam - this.neverMade.spam),
      taken_down: Math.max(0, recorded.taken_down - this.neverMade.hidden),
      age_days: this.approvedEarlier > 0 ? recorded.age_days : this.ageAt(at),
    };
  }

  private ageAt(at: string): number {
    if (this.visible.size === 0) return 0;
    this.firstVisibleMs ??= [...this.visible].reduce(
      (first, { submittedMs }) => Math.min(first, submittedMs),
      Infinity,
    );
    return ageInDays(new Date(this.firstVisibleMs), at) ?? 0;
  }
}
