import type { Actor } from '@moderato/events';
import { Answers, invalid, Summary, Takes } from '@moderato/http';
import { faultsOf } from '@moderato/policy';
import { Access, CurrentActor, CurrentSlugs, MODERATORS } from '@moderato/tenancy';
import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { BulkActions } from './bulk-actions';
import { bulkRequest, bulkView, MAX_BULK_ITEMS, type BulkView } from './bulk.dto';

const EXAMPLE = { action: 'spam', items: [{ id: '01890a5d-ac96-774b-bcce-b302099a8057', revision: 1 }] };

@ApiTags('Moderation')
@Access(MODERATORS, { orAllSites: true })
@Controller('api/v1/admin/comments/bulk')
export class BulkController {
  constructor(private readonly bulk: BulkActions) {}

  @Post()
  @HttpCode(200)
  @Summary('Rule on many comments, dismiss their reports, or undo', `Up to ${MAX_BULK_ITEMS} a call.`)
  @Takes(bulkRequest, EXAMPLE)
  @Answers(200, bulkView, 'A result for each item, in order.')
  moderateInBulk(
    @CurrentSlugs() slugs: string[],
    @Body() body: unknown,
    @CurrentActor() by: Actor,
  ): Promise<BulkView> {
    const { data, error } = bulkRequest.safeParse(body);
    if (error) throw invalid(error.issues.flatMap(faultsOf));
    return this.bulk.run(slugs, data, by);
  }
}
