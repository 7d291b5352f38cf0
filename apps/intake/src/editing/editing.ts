import type { Actor } from '@moderato/events';
import { Problem } from '@moderato/http';
import { sectionOf } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import { Backlog } from '../backlog/backlog';
import { Participation, type Participant } from '../commenters/participation';
import { isStaff, permit } from '../commenters/permission';
import type { Sender } from '../commenters/sender';
import type { Comment } from '../comments/comment';
import { CommentStore } from '../comments/comment-store';
import { isBy } from '../comments/visibility';
import { Duplicates } from '../duplicates/duplicates';
import { retry } from '../form/retry';
import { renderComment } from '../markdown/render';
import { checkLength } from '../submission/admission';
import { undecided } from '../submission/draft';
import { refused } from '../submission/refusals';
import { submittedEvent } from '../submission/submitted-event';
import { Targets } from '../targets/targets';
import { Outcomes } from '../verdicts/outcomes';
import type { EditedComment } from './editing.dto';
import { EDITABLE_STATUSES, Revisions } from './revisions';

interface Edit {
  content: string;
  sender: Sender;
  by: Actor;
  /** Undefined for the staff. */
  editor: Participant | undefined;
}

/** Makes a comment's next revision, which is judged as a new comment is. */
@Injectable()
export class Editing {
  constructor(
    private readonly participation: Participation,
    private readonly comments: CommentStore,
    private readonly targets: Targets,
    private readonly duplicates: Duplicates,
    private readonly revisions: Revisions,
    private readonly outcomes: Outcomes,
    private readonly backlog: Backlog,
  ) {}

  async edit(id: string, { content, author }: EditedComment, sender: Sender, staff: Actor): Promise<Comment> {
    const { site, commenter } = sender;
    const comment = await this.comments.get(site.slug, id, commenter?.id);
    const by = isStaff(sender) ? staff : permit('edit', comment, sender);
    const editor = isStaff(sender) ? undefined : await this.participation.admit(author, sender);
    const store = () => this.store(comment, { content, sender, by, editor });
    const stored = await (editor ? this.participation.limited('edits', site, editor, store) : store());
    return this.outcomes.of(stored, sender);
  }

  private async store(comment: Comment, edit: Edit): Promise<Comment> {
    const { content, sender, by, editor } = edit;
    const { site } = sender;
    const { status } = comment;
    if (status !== 'pending' && !EDITABLE_STATUSES.includes(status)) {
      throw new Problem(409, 'not_editable', `A comment that is ${status} cannot be edited.`);
    }
    if (content === comment.content) return comment;
    if (status === 'pending') {
      throw new Problem(409, 'comment_pending', 'The comment is still being checked. Try again in a moment.');
    }

    if (editor) this.backlog.refuseIfFull(site.slug);
    const section = sectionOf(site.policy, comment.target_type);
    checkLength(content, section.content);
    const at = new Date();
    const revised = revisionOf(comment, content, at);
    const { target, refusal } = await this.targets.look(site.policy, comment);
    const isOwn = editor !== undefined && isBy(editor.author_id, comment);
    if (isOwn) {
      if (refusal && editor.author_role !== 'admin') throw refused(refusal);
      // The request may not repeat the address under which the comment was written.
      await this.participation.checkBan(site, comment, at);
      if (section.form.refuse_duplicates && (await this.duplicates.existsFor(revised)))
        throw retry('duplicate');
    }

    // A role publishes without review, so it counts only for someone who still has it.
    const judged = isOwn ? { ...revised, author_role: editor.author_role } : revised;
    const event = submittedEvent(
      judged,
      { site },
      { target, failedFields: [] },
      { at: at.toISOString(), by },
    );
    if (await this.revisions.add(revised, by, event)) return revised;
    return this.store(await this.comments.get(site.slug, comment.id, editor?.author_id), edit);
  }
}

function revisionOf(comment: Comment, content: string, at: Date): Comment {
  return {
    ...comment,
    ...undecided(comment.site, content, comment, at),
    content_html: renderComment(content),
    must_be_unique: false,
    revision: comment.revision + 1,
    edited_at: at,
  };
}
