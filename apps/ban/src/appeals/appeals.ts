import { Database } from '@moderato/database';
import { notFound, offsetOf, type PageQuery } from '@moderato/http';
import type { Caller } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { In, IsNull, Not } from 'typeorm';
import { bansCovering } from '../bans/ban-search';
import { viewOfAppeal, type AppealView } from './appeal-views';
import type { AppealQuery } from './appeal.dto';
import { AppealEntity } from './appeal.entity';

type Filters = Partial<Omit<AppealQuery, keyof PageQuery>>;

/** Reads appeals. */
@Injectable()
export class Appeals {
  constructor(private readonly database: Database) {}

  list(slugs: string[], page: PageQuery, filters: Filters): Promise<[AppealEntity[], number]> {
    const { status, against, user_id, order } = filters;
    return this.database.entities.findAndCount(AppealEntity, {
      where: {
        site: In(slugs),
        ...(status && { status }),
        ...(against && { comment_id: against === 'ban' ? IsNull() : Not(IsNull()) }),
        ...(user_id !== undefined && { user_id }),
      },
      order: { id: order === 'oldest' ? 'ASC' : 'DESC' },
      skip: offsetOf(page),
      take: page.page_size,
    });
  }

  async get(slugs: string[], id: string): Promise<AppealEntity> {
    const appeal = await this.database.entities.findOneBy(AppealEntity, { id, site: In(slugs) });
    if (!appeal) throw notFound('appeal');
    return appeal;
  }

  /** As staff see them. */
  async viewsOf(appeals: AppealEntity[], caller: Caller): Promise<AppealView[]> {
    const bans = await bansCovering(this.database, appeals);
    return appeals.map((appeal, index) => viewOfAppeal(appeal, bans[index] ?? [], caller));
  }
}
