import { ChoiceField, normalizeAddress, ObjectField, PageQuery, Rule, TextField } from '@moderato/http';
import { CommentIdField, UserIdField } from '../fields';
import { APPEAL_STATUSES, type AppealStatus } from './appeal.entity';

export class AppealAuthor {
  @UserIdField({ optional: true, example: 'u1', description: "Needs the site's key." })
  id?: string | null;

  @TextField({ max: 40, optional: true, example: null, description: 'Taken as elsewhere, and not used.' })
  role?: string | null;

  @TextField({
    max: 320,
    optional: true,
    blank: true,
    example: null,
    description: 'The one that they comment with, in case that is what is banned.',
  })
  email?: string | null;

  @Rule('must be an IP address', (ip: string) => normalizeAddress(ip) !== undefined)
  @TextField({ max: 100, optional: true, example: null, description: "Likewise. Needs the site's key." })
  ip?: string | null;
}

export class NewAppeal {
  @TextField({ max: 2000, example: 'I am sorry, and it will not happen again.' })
  message!: string;

  @CommentIdField('Their own comment that was taken down. Without it, the appeal is against their ban.')
  comment_id?: string | null;

  @ObjectField(AppealAuthor, { optional: true })
  author?: AppealAuthor | null;
}

export class Resolution {
  @ChoiceField(['approve', 'reject'])
  action!: 'approve' | 'reject';

  @TextField({
    max: 1000,
    optional: true,
    blank: true,
    description: 'The person gets to read it. Required to reject.',
  })
  reason?: string | null;
}

export class AppealQuery extends PageQuery {
  @ChoiceField(APPEAL_STATUSES, { optional: true })
  status?: AppealStatus;

  @ChoiceField(['ban', 'take_down'], { optional: true })
  against?: 'ban' | 'take_down';

  @UserIdField({ optional: true })
  user_id?: string;

  @ChoiceField(['newest', 'oldest'], { optional: true, description: 'Default `newest`.' })
  order: 'newest' | 'oldest' = 'newest';
}
