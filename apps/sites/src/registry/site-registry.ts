import { Database } from '@moderato/database';
import type { Actor } from '@moderato/events';
import { notFound, offsetOf, pageOf, type Page, type PageQuery } from '@moderato/http';
import { Outbox } from '@moderato/messaging';
import { SecretBox } from '@moderato/secrets';
import { Injectable } from '@nestjs/common';
import { createSite } from './create-site';
import { viewOfSite, type CreatedSiteView, type NewSite, type SiteView } from './site.dto';
import { SiteEntity } from './site.entity';

@Injectable()
export class SiteRegistry {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly box: SecretBox,
  ) {}

  create(site: NewSite, by: Actor): Promise<CreatedSiteView> {
    return this.outbox.transaction((transaction, emit) => createSite(transaction, emit, this.box, site, by));
  }

  async get(slug: string): Promise<SiteEntity> {
    const site = await this.database.entities.findOneBy(SiteEntity, { slug });
    if (!site) throw notFound('site');
    return site;
  }

  async list(query: PageQuery): Promise<Page<SiteView>> {
    const [sites, total] = await this.database.entities.findAndCount(SiteEntity, {
      order: { slug: 'ASC' },
      skip: offsetOf(query),
      take: query.page_size,
    });
    return pageOf(query, sites.map(viewOfSite), total);
  }
}
