import { Database } from '@moderato/database';
import { Answers, Summary } from '@moderato/http';
import { Access, TakesActingUser } from '@moderato/tenancy';
import { Controller, Get, Header, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Participation } from '../commenters/participation';
import { personOf } from '../commenters/person';
import { ActingSender, type Sender } from '../commenters/sender';
import { publicView, viewForReader, type PublicView } from '../comments/comment-views';
import { shownColumns, type ShownComment } from '../comments/shown-comment';
import { TargetName } from '../targets/target.dto';

const LIMIT = 20;

@ApiTags('Commenters')
@Controller('api/v1/comments')
export class TakenDownController {
  constructor(
    private readonly database: Database,
    private readonly participation: Participation,
  ) {}

  @Get('taken-down')
  @Header('cache-control', 'no-store')
  @Summary("List one's own hidden comments on a target", 'Their author can appeal against each take-down.')
  @TakesActingUser()
  @Answers(200, z.object({ items: z.array(publicView) }), `The newest ${LIMIT}.`)
  @Access(['site', 'visitor'])
  async listTakenDown(
    @Query() { target_type, target_id }: TargetName,
    @ActingSender() sender: Sender,
  ): Promise<{ items: PublicView[] }> {
    const person = personOf(null, sender);
    // What a shadow ban has removed would give the ban away.
    const ban = await this.participation.findBan(sender.site, person, new Date());
    if (person.author_id === null || ban?.shadow) return { items: [] };
    const rows = await this.database.query<ShownComment>(
      `SELECT ${shownColumns('$2')} FROM comments
       WHERE site = $1 AND author_id = $2 AND status = 'hidden' AND target_type = $3 AND target_id = $4
       ORDER BY created_at DESC LIMIT ${LIMIT}`,
      [sender.site.slug, person.author_id, target_type, target_id],
    );
    return { items: rows.map((row) => viewForReader(person.author_id, row)) };
  }
}
