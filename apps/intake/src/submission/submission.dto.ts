import { ObjectField, Rule, TextField } from '@moderato/http';
import { MAX_CONTENT_LENGTH } from '@moderato/policy';
import { validate as isUuid } from 'uuid';
import { NewAuthor } from '../commenters/author.dto';
import { FormAnswers } from '../form/form.dto';
import { TargetFields, TargetName } from '../targets/target.dto';

export const CONTENT = {
  max: MAX_CONTENT_LENGTH,
  example: 'Thank you, this cleared things up.',
  description: 'Markdown. The policy sets its length: 1 to 10,000 characters by default.',
};

class CommentBody extends TargetName {
  @ObjectField(TargetFields, {
    optional: true,
    example: null,
    description: "Registers or updates it. Needs the site's key.",
  })
  target?: TargetFields | null;

  @Rule("must be a comment's id", isUuid)
  @TextField({ max: 36, optional: true, example: null, description: 'A comment on the same target.' })
  parent_id?: string | null;

  @TextField(CONTENT)
  content!: string;

  @ObjectField(FormAnswers, {
    optional: true,
    example: null,
    description: "A visitor's answers to the form's challenge.",
  })
  form?: FormAnswers | null;
}

export class PreviewedComment extends CommentBody {
  @ObjectField(NewAuthor, { optional: true, example: null, description: 'Not used.' })
  author?: NewAuthor | null;
}

export class NewComment extends CommentBody {
  @ObjectField(NewAuthor, {
    optional: true,
    description: "Needs a `name` or an `id`, unless a member's token is sent.",
  })
  author?: NewAuthor | null;
}
