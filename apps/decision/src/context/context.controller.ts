import { Database } from '@moderato/database';
import { Answers, IdParam, Summary } from '@moderato/http';
import { Access, CurrentSite, STAFF, type Site } from '@moderato/tenancy';
import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { CASE_COLUMNS, type Case } from '../cases/case';
import { caseView, viewOfCase, type CaseView } from '../cases/case-view';
import { Queue } from '../queue/queue';

const MAX_PARENTS = 10;
const NEIGHBOURS_EACH_WAY = 3;
const MAX_REPLIES = 5;

const contextView = z.object({
  parents: z.array(caseView).describe(`The nearest ${MAX_PARENTS}, with its own parent last.`),
  before: z
    .array(caseView)
    .describe(`The ${NEIGHBOURS_EACH_WAY} before it that have the same parent, or none.`),
  after: z.array(caseView).describe(`The ${NEIGHBOURS_EACH_WAY} after it, likewise.`),
  replies: z.array(caseView).describe(`The first ${MAX_REPLIES}.`),
});

const PARENTS = `
  WITH RECURSIVE chain (id, depth) AS (
    SELECT $2::uuid, 1
    UNION ALL
    SELECT parent_id, depth + 1 FROM chain JOIN cases USING (id) WHERE depth < ${MAX_PARENTS}
  )
  SELECT ${CASE_COLUMNS} FROM chain JOIN cases USING (id) WHERE site = $1 AND status <> 'pending' ORDER BY depth DESC`;

/** Under one parent, or under none, leaving out what was never part of the conversation or is no longer. */
const UNDER = `
  SELECT ${CASE_COLUMNS} FROM cases
  WHERE site = $1 AND target_type = $2 AND target_id = $3 AND (parent_id = $4 OR $4 IS NULL AND parent_id IS NULL)
    AND status IN ('visible', 'held', 'hidden')`;
const BEFORE = `${UNDER} AND (submitted_at, id) < ($5, $6) ORDER BY submitted_at DESC, id DESC LIMIT ${NEIGHBOURS_EACH_WAY}`;
const AFTER = `${UNDER} AND (submitted_at, id) > ($5, $6) ORDER BY submitted_at, id LIMIT ${NEIGHBOURS_EACH_WAY}`;
const REPLIES = `${UNDER} ORDER BY submitted_at, id LIMIT ${MAX_REPLIES}`;

@ApiTags('Moderation')
@Access(STAFF)
@Controller('api/v1/admin/comments/:id/context')
export class ContextController {
  constructor(
    private readonly database: Database,
    private readonly queue: Queue,
  ) {}

  @Get()
  @Summary('Fetch the conversation around a comment')
  @Answers(200, contextView, 'Each list has the oldest first.')
  async getCaseContext(
    @CurrentSite() { slug }: Site,
    @IdParam('comment') id: string,
  ): Promise<z.infer<typeof contextView>> {
    const { target_type, target_id, parent_id, created_at } = await this.queue.get(slug, id);
    const target = [slug, target_type, target_id];
    const place = [...target, parent_id, created_at, id];
    return {
      parents: await this.list(PARENTS, [slug, parent_id]),
      before: (await this.list(BEFORE, place)).reverse(),
      after: await this.list(AFTER, place),
      replies: await this.list(REPLIES, [...target, id]),
    };
  }

  private async list(query: string, parameters: unknown[]): Promise<CaseView[]> {
    return (await this.database.query<Case>(query, parameters)).map(viewOfCase);
  }
}
