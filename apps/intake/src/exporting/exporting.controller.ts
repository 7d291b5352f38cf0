import { Database } from '@moderato/database';
import { Answers, Rule, Summary, TextField } from '@moderato/http';
import { Access, ADMINS, CurrentSite, type Site } from '@moderato/tenancy';
import { Controller, Get, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { NIL, validate as isUuid } from 'uuid';
import { z } from 'zod';
import { exportedComment, exportedPage, PAGE_SIZE } from './exported-page';

class ExportQuery {
  @Rule("must be a comment's id", isUuid)
  @TextField({ max: 36, optional: true, example: null, description: 'The `next` of the page before.' })
  after?: string;
}

const exportView = z.object({ items: z.array(exportedComment), next: z.uuid().nullable() });

@ApiTags('Moderation')
@Controller('api/v1/admin/comments/export')
export class ExportingController {
  constructor(private readonly database: Database) {}

  @Get()
  @Access(ADMINS)
  @Summary("List all of a site's comments as an import takes them")
  @Answers(200, exportView, `Up to ${PAGE_SIZE}, oldest first.`)
  async exportComments(
    @CurrentSite() site: Site,
    @Query() { after }: ExportQuery,
  ): Promise<z.infer<typeof exportView>> {
    const items = await exportedPage(this.database, site.slug, after ?? NIL);
    return { items, next: items[PAGE_SIZE - 1]?.id ?? null };
  }
}
