import { normalizeAddress, ObjectField, Rule, TextField } from '@moderato/http';
import { MAX_CONTENT_LENGTH } from '@moderato/policy';
import { validate as isUuid } from 'uuid';
import { FormAnswers } from '../form/form.dto';
import { TargetFields, TargetName } from '../targets/target.dto';

/** A form sends an empty string for what was left blank. */
const mayBeBlank = { optional: true, blank: true };

export class NewAuthor {
  @TextField({ max: 128, ...mayBeBlank, example: 'u1', description: "The site's id for a signed-in user." })
  id?: string | null;

  @TextField({ max: 40, ...mayBeBlank, example: null, description: 'Such as `moderator`. Needs an `id`.' })
  role?: string | null;

  @TextField({ max: 200, ...mayBeBlank, example: 'Reader' })
  name?: string | null;

  @TextField({ max: 320, ...mayBeBlank, example: 'reader@mail.example', description: 'As typed.' })
  email?: string | null;

  @TextField({ max: 2000, ...mayBeBlank, example: 'https://reader.example', description: 'As typed.' })
  url?: string | null;

  @Rule('must be an IPv4 or IPv6 address', (ip: string) => ip === '' || normalizeAddress(ip) !== undefined)
  @TextField({
    max: 64,
    ...mayBeBlank,
    example: '192.0.2.7',
    description: "The author's, not your server's.",
  })
  ip?: string | null;

  @TextField({ max: 1000, ...mayBeBlank, example: 'Mozilla/5.0' })
  user_agent?: string | null;
}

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

  @TextField({
    max: MAX_CONTENT_LENGTH,
    example: 'Thank you, this cleared things up.',
    description: 'Markdown. The policy sets its length: 1 to 10,000 characters by default.',
  })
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
  @ObjectField(NewAuthor, { description: 'Needs a `name` or an `id`.' })
  author!: NewAuthor;
}
