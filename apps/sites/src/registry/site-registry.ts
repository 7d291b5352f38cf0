import { Database } from '@moderato/database';
import type { Actor } from '@moderato/events';
import { notFound, offsetOf, pageOf, type Page, type PageQuery } from '@moderato/http';
import { Outbox } from '@moderato/messaging';
import { SecretBox } from '@moderato/secrets';
import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { createSite } from './create-site';
import { SiteChanges } from './site-changes';
import { viewOfSite, type CreatedSiteView, type NewSite, type SiteFields, type SiteView } from './site.dto';
import { SiteEntity } from './site.entity';

@Injectable()
export class SiteRegistry {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly changes: SiteChanges,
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

  describe(slug: string, { name, url }: SiteFields, by: Actor): Promise<SiteEntity> {
    return this.changes.apply(slug, { change: 'described', by }, (_transaction, site) =>
      Object.assign(site, { name: name ?? site.name, url: url === undefined ? site.url : url }),
    );
  }

  async list(query: PageQuery, among?: string[]): Promise<Page<SiteView>> {
    const [sites, total] = await this.database.entities.findAndCount(SiteEntity, {
      where: among && { slug: In(among) },
      order: { slug: 'ASC' },
      skip: offsetOf(query),
      take: query.page_size,
    });
    return pageOf(query, sites.map(viewOfSite), total);
  }
}
