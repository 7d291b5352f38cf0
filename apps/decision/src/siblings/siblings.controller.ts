import type { Actor } from '@moderato/events';
import { Answers, IdParam, Refuses, Summary, TextListField } from '@moderato/http';
import { Access, CurrentActor, CurrentSite, MODERATORS, STAFF, type Site } from '@moderato/tenancy';
import { Body, Controller, Get, HttpCode, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { BulkActions } from '../bulk/bulk-actions';
import { undoList } from '../bulk/bulk.dto';
import { caseView, viewOfCase } from '../cases/case-view';
import { MAX_SIBLINGS, Siblings } from './siblings';

class Clearing {
  @TextListField({
    maxItems: MAX_SIBLINGS,
    optional: true,
    description: 'Only these of the siblings. Default: all.',
  })
  ids?: string[] | null;
}

const siblingsView = z.object({
  items: z.array(caseView.extend({ match: z.enum(['text', 'domain']) })),
  total: z.int(),
});
const clearedView = z.object({ cleared: z.int(), ids: z.array(z.uuid()), undo: undoList });

@ApiTags('Moderation')
@Refuses({ 409: '`not_spam`' })
@Controller('api/v1/admin/comments/:id/siblings')
export class SiblingsController {
  constructor(
    private readonly siblings: Siblings,
    private readonly bulk: BulkActions,
  ) {}

  @Get()
  @Access(STAFF)
  @Summary(
    "Find a spam's siblings",
    'Visible and held comments with nearly its text, or with its link domain.',
  )
  @Answers(200, siblingsView, `Up to ${MAX_SIBLINGS}, none of them ruled on.`)
  async listSiblings(
    @CurrentSite() site: Site,
    @IdParam('comment') id: string,
  ): Promise<z.infer<typeof siblingsView>> {
    const items = (await this.siblings.of(site, id)).map((sibling) => ({
      ...viewOfCase(sibling),
      match: sibling.match,
    }));
    return { items, total: items.length };
  }

  @Post('clear')
  @HttpCode(200)
  @Access(MODERATORS)
  @Summary("Mark a spam's siblings as spam")
  @Answers(200, clearedView, 'Each is a ruling of its own. What a colleague has claimed or changed is left.')
  async clearSiblings(
    @CurrentSite() site: Site,
    @IdParam('comment') id: string,
    @Body() { ids: chosen }: Clearing,
    @CurrentActor() by: Actor,
  ): Promise<z.infer<typeof clearedView>> {
    const items = (await this.siblings.of(site, id))
      .map(({ latest: { comment_id, revision, sequence } }) => ({ id: comment_id, revision, sequence }))
      .filter((item) => chosen?.includes(item.id) ?? true);
    const reason = `It is a sibling of the spam ${id}.`;
    const { undo } = await this.bulk.run([site.slug], { action: 'spam', items, reason }, by);
    return { cleared: undo.length, ids: undo.map((item) => item.id), undo };
  }
}
