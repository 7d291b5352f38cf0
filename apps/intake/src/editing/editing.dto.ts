import { TextField } from '@moderato/http';
import { ByAuthor } from '../commenters/author.dto';
import { CONTENT } from '../submission/submission.dto';

export class EditedComment extends ByAuthor {
  @TextField(CONTENT)
  content!: string;
}

export class RewrittenComment {
  @TextField(CONTENT)
  content!: string;
}
