import { Database } from '@moderato/database';
import { Answers, Summary, TextField } from '@moderato/http';
import { authorRecordSchema, isMember, type CommentStatus } from '@moderato/policy';
import { Access, CurrentSite, STAFF, type Site } from '@moderato/tenancy';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { caseView } from '../cases/case-view';
import { Queue } from '../queue/queue';
import { QueueQuery } from '../queue/queue.dto';
import { countByStatus, statusCounts } from '../tallies/status-counts';
import { AuthorRecords } from './author-records';

const RECENT = 10;

class AuthorQuery {
  @TextField({ max: 128 })
  user_id!: string;
}

const historyView = z.object({
  user_id: z.string(),
  signed_in: z.boolean().describe('False for an anonymous author with a token of ours.'),
  record: authorRecordSchema.describe('As the next decision will see it. Purging forgives no ruling.'),
  comments: statusCounts,
  first_comment_at: z.iso.datetime().nullable(),
  recent: z.array(caseView).describe(`The newest ${RECENT} that are not deleted.`),
});

@ApiTags('Moderation')
@Access(STAFF)
@Controller('api/v1/admin/comments/author-history')
export class AuthorsController {
  constructor(
    private readonly database: Database,
    private readonly records: AuthorRecords,
    private readonly queue: Queue,
  ) {}

  @Get()
  @Summary("Fetch an author's history on a site")
  @Answers(200, historyView, 'An author who never commented has an empty one.')
  async getAuthorHistory(
    @CurrentSite() { slug: site }: Site,
    @Query() { user_id }: AuthorQuery,
  ): Promise<z.infer<typeof historyView>> {
    const [record, groups, { items: recent }] = await Promise.all([
      this.records.find({ site, author_id: user_id, at: new Date().toISOString(), except: null }),
      this.database.query<{ status: CommentStatus; count: number; first_at: Date }>(
        `SELECT status, count(*)::integer, min(submitted_at) AS first_at FROM cases
         WHERE site = $1 AND author_id = $2 GROUP BY status ORDER BY first_at`,
        [site, user_id],
      ),
      this.queue.list([site], Object.assign(new QueueQuery(), { user_id, page_size: RECENT })),
    ]);
    return {
      user_id,
      signed_in: isMember(user_id),
      record,
      comments: countByStatus(groups),
      first_comment_at: groups[0]?.first_at.toISOString() ?? null,
      recent,
    };
  }
}
