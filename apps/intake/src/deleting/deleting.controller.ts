import type { Actor } from '@moderato/events';
import { Answers, IdParam, Rule, Summary, TextListField } from '@moderato/http';
import { Access, CurrentActor, CurrentSite, MODERATORS, TakesActingUser, type Site } from '@moderato/tenancy';
import { Body, Controller, Delete, HttpCode, Post } from '@nestjs/common';
import { ApiNoContentResponse, ApiTags } from '@nestjs/swagger';
import { validate as isUuid } from 'uuid';
import { z } from 'zod';
import { isStaff, permit } from '../commenters/permission';
import { ActingSender, type Sender } from '../commenters/sender';
import { CommentStore } from '../comments/comment-store';
import { Deletion } from './deletion';

const deletedView = z.object({
  deleted: z.array(z.uuid()).describe('Now or earlier.'),
  not_found: z.array(z.uuid()),
});

class CommentsToDelete {
  @Rule('must be one or more ids of comments', (ids: string[]) => ids.length > 0 && ids.every(isUuid))
  @TextListField({ maxItems: 100 })
  ids!: string[];
}

@ApiTags('Comments')
@Controller('api/v1')
export class DeletingController {
  constructor(
    private readonly comments: CommentStore,
    private readonly deletion: Deletion,
  ) {}

  @Delete('comments/:id')
  @HttpCode(204)
  @Summary(
    'Delete a comment, with its replies, reactions and reports',
    'For its author, or a commenter whose role is `admin` or `moderator`. It cannot be undone.',
  )
  @TakesActingUser()
  @ApiNoContentResponse({ description: 'Deleted, now or earlier.' })
  @Access(['site', 'operator', 'visitor'])
  async deleteComment(
    @IdParam('comment') id: string,
    @ActingSender() sender: Sender,
    @CurrentActor() staff: Actor,
  ): Promise<void> {
    const comment = await this.comments.get(sender.site.slug, id);
    const by = isStaff(sender) ? staff : permit('delete', comment, sender);
    await this.deletion.delete(comment.site, [id], by);
  }

  @Post('admin/comments/delete')
  @HttpCode(200)
  @Summary(
    'Delete comments as a moderator, with their replies, reactions and reports',
    'It cannot be undone.',
  )
  @Answers(200, deletedView, 'What became of each.')
  @Access(MODERATORS)
  async deleteComments(
    @CurrentSite() site: Site,
    @Body() body: CommentsToDelete,
    @CurrentActor() by: Actor,
  ): Promise<z.infer<typeof deletedView>> {
    const ids = [...new Set(body.ids.map((id) => id.toLowerCase()))];
    const deleted = await this.deletion.delete(site.slug, ids, by);
    return { deleted, not_found: ids.filter((id) => !deleted.includes(id)) };
  }
}
