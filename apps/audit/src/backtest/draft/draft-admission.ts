import {
  isViaAkismet,
  lengthFault,
  targetRefusal,
  writtenAt,
  type Action,
  type Policy,
} from '@moderato/policy';
import { isErased, type Decision } from '../history/history';
import type { Side } from '../report/report';
import type { Courses } from './courses';
import type { Plan } from './plan';
import { Unknowable } from './unknowable';

/** Why intake would have refused it under the draft, in intake's order. Throws `Unknowable`. */
export function refusalOf(decision: Decision, draft: Policy, plan: Plan, courses: Courses): Side | undefined {
  if (isViaAkismet(decision.target_type)) return undefined;
  const { comment_id, parent_id, author_id, edit, target, personal } = decision;
  const edited = courses.statusOf(comment_id);
  if (edited === 'unstored' || edited === 'rejected')
    return refused('reject', 'The comment that it edits would have been refused.');
  const fault = isErased(decision) ? undefined : lengthFault(personal.content, plan.now.content);
  if (fault) return refused('reject', `The text ${fault}.`);

  const isByAuthor = edit === null || (edit.by.kind === 'commenter' && edit.by.id === author_id);
  const heedsTarget = isByAuthor && (edit === null || decision.author_role !== 'admin');
  // It was stored, so the site had not turned comments off.
  const known = target ? { ...target, comments_enabled: true } : undefined;
  const closed =
    heedsTarget && targetRefusal(draft, decision.target_type, known, new Date(writtenAt(decision)));
  if (closed) return refused('reject', closed.detail);
  if (courses.statusOf(parent_id) === 'unstored')
    return refused('reject', 'The comment that it answers would have been refused.');

  if (isErased(decision)) refuseToGuess(plan);
  const isDuplicate = isByAuthor && plan.now.form.refuse_duplicates && courses.hasCopyOf(decision);
  return isDuplicate ? refused('retry', 'Its author has already sent this text.') : undefined;
}

/** An erased text passes what it has passed before, and of anything stricter nobody can tell. */
function refuseToGuess({ now, then }: Plan): void {
  if (
    !then ||
    now.content.min_length > then.content.min_length ||
    now.content.max_length < then.content.max_length
  ) {
    throw new Unknowable(['erased_text', 'length limits']);
  }
  if (now.form.refuse_duplicates && !then.form.refuse_duplicates)
    throw new Unknowable(['erased_text', 'check for duplicates']);
}

function refused(action: Action, reason: string): Side {
  return { action, spam_score: 0, reasons: [`Refused, and not stored. ${reason}`] };
}
