import { isRuled, type CommentDecided } from '@moderato/events';
import { duplicateMarks, writtenAt, type AuthorRecord, type CommentStatus } from '@moderato/policy';
import { hash } from 'node:crypto';
import { isErased, type Decision } from '../history/history';
import { rulingIn, type Ruling } from '../report/agreement';
import { AuthorLedger } from './author-ledger';

/** Where a comment stands: really, and under the draft. */
export interface Course {
  real: CommentStatus;
  draft: CommentStatus | 'unstored';
  /** As the draft or reports left it, to which an undo goes back. */
  unruled: Course['draft'];
  ruling: Ruling;
  revision: number;
  submittedMs: number;
  ledger: AuthorLedger | undefined;
  marks: string[];
}

const NO_MARKS: string[] = [];

/** The site as the draft would have left it, as far as later comments depend on earlier ones. It holds no text. */
export class Courses {
  private readonly courses = new Map<string, Course>();
  private readonly ledgers = new Map<string, AuthorLedger>();
  private readonly copies = new Map<string, number>();

  constructor(private readonly seeksDuplicates: boolean) {}

  /** Undefined for a comment from before the first that was read. */
  statusOf(id: string | null): Course['draft'] | undefined {
    return id === null ? undefined : this.courses.get(id)?.draft;
  }

  recordOf(decision: Decision): AuthorRecord {
    const recorded = decision.automatic.facts.author_record;
    return this.apartFrom(
      decision,
      () => this.ledgerOf(decision)?.recordAt(writtenAt(decision), recorded) ?? recorded,
    );
  }

  hasCopyOf(decision: Decision): boolean {
    return this.apartFrom(decision, () =>
      this.marksOf(decision).some((mark) => (this.copies.get(mark) ?? 0) > 0),
    );
  }

  /** @param verdict `unstored` if intake would have refused it, which leaves an edited comment as it was. */
  decide(decision: Decision, verdict: Course['draft']): void {
    const { comment_id, revision, status: real } = decision;
    const course = this.courses.get(comment_id);
    if (course && verdict === 'unstored') {
      this.move(course, { real, revision });
      return;
    }
    const draft = verdict === 'unstored' && revision > 1 ? real : verdict;
    const decided = { real, draft, unruled: draft, revision, marks: this.marksOf(decision) };
    if (course) {
      this.move(course, decided);
      return;
    }

    const submittedMs = Date.parse(decision.submitted_at);
    const started: Course = { ...decided, ruling: null, submittedMs, ledger: this.ledgerOf(decision) };
    this.courses.set(comment_id, started);
    this.count(started, 1);
  }

  /** Moderators rule as they really did, and reports hold what they really held. */
  change(decided: CommentDecided): void {
    const course = this.courses.get(decided.comment_id);
    if (!course || course.revision > decided.revision || course.real === 'deleted') return;
    const { status: real } = decided;
    if (decided.ruling === null) {
      const draft = course.draft === 'visible' ? real : course.draft;
      this.move(course, { real, draft, unruled: draft });
      return;
    }
    const isTheDrafts = course.draft === 'unstored' || !isRuled(decided);
    this.move(course, { real, draft: isTheDrafts ? course.unruled : real, ruling: rulingIn(decided) });
  }

  /** A ruling against it goes on counting. */
  remove(id: string): void {
    const course = this.courses.get(id);
    if (!course) return;
    this.move(course, {
      real: 'deleted',
      draft: course.draft === 'unstored' ? 'unstored' : 'deleted',
      marks: NO_MARKS,
    });
  }

  /** An edited comment does not vouch for itself, and is no copy of itself. */
  private apartFrom<Answer>({ comment_id }: Decision, ask: () => Answer): Answer {
    const own = this.courses.get(comment_id);
    if (own) this.count(own, -1);
    const answer = ask();
    if (own) this.count(own, 1);
    return answer;
  }

  private move(course: Course, changes: Partial<Course>): void {
    this.count(course, -1);
    this.count(Object.assign(course, changes), 1);
  }

  private count(course: Course, sign: 1 | -1): void {
    course.ledger?.count(course, sign);
    if (course.draft === 'unstored' || course.draft === 'rejected') return;
    for (const mark of course.marks) this.copies.set(mark, (this.copies.get(mark) ?? 0) + sign);
  }

  private ledgerOf({ author_id, automatic }: Decision): AuthorLedger | undefined {
    if (author_id === null) return undefined;
    const ledger = this.ledgers.get(author_id) ?? new AuthorLedger(automatic.facts.author_record.approved);
    this.ledgers.set(author_id, ledger);
    return ledger;
  }

  private marksOf(decision: Decision): string[] {
    if (!this.seeksDuplicates || isErased(decision)) return NO_MARKS;
    const { content, author } = decision.personal;
    const marks = duplicateMarks({ content, authorId: decision.author_id, name: author.name });
    return Object.entries(marks).flatMap(([kind, mark]) =>
      mark === null ? [] : hash('sha1', kind + mark, 'binary'),
    );
  }
}
