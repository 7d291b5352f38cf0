import { Database } from '@moderato/database';
import { createEvent, type Actor, type DomainEvent } from '@moderato/events';
import { notFound, offsetOf } from '@moderato/http';
import { Outbox } from '@moderato/messaging';
import { Injectable } from '@nestjs/common';
import { IsNull, MoreThan, Or } from 'typeorm';
import { v7 as uuid } from 'uuid';
import type { BanQuery, NewBan } from './ban.dto';
import { BanEntity, isActive } from './ban.entity';

const HOUR_MS = 3_600_000;

@Injectable()
export class Bans {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
  ) {}

  create(site: string, { user_id, reason, duration_hours }: NewBan, by: Actor): Promise<BanEntity> {
    const now = new Date();
    const ban: BanEntity = {
      id: uuid(),
      site,
      sequence: 1,
      user_id: user_id.trim(),
      reason,
      until: duration_hours === 0 ? null : new Date(now.getTime() + duration_hours * HOUR_MS),
      created_at: now,
      created_by: by,
      lifted_by: null,
    };
    return this.outbox.transaction(async ({ entities }, emit) => {
      await entities.insert(BanEntity, ban);
      emit(banChanged(ban, 'created', by));
      return ban;
    });
  }

  list(site: string, query: BanQuery): Promise<[BanEntity[], number]> {
    return this.database.entities.findAndCount(BanEntity, {
      where: {
        site,
        ...(query.user_id !== undefined && { user_id: query.user_id }),
        ...(query.state === 'active' && { lifted_by: IsNull(), until: Or(IsNull(), MoreThan(new Date())) }),
      },
      order: { id: 'DESC' },
      skip: offsetOf(query),
      take: query.page_size,
    });
  }

  /** Lifting a ban that has ended changes nothing. */
  lift(site: string, id: string, by: Actor): Promise<BanEntity> {
    return this.outbox.transaction(async ({ entities }, emit) => {
      const ban = await entities.findOne(BanEntity, {
        where: { site, id },
        lock: { mode: 'pessimistic_write' },
      });
      if (!ban) throw notFound('ban');
      const now = new Date();
      if (!isActive(ban, now)) return ban;

      await entities.save(Object.assign(ban, { sequence: ban.sequence + 1, until: now, lifted_by: by }));
      emit(banChanged(ban, 'lifted', by));
      return ban;
    });
  }
}

function banChanged(ban: BanEntity, change: 'created' | 'lifted', by: Actor): DomainEvent {
  return createEvent('ban', 'ban.changed', {
    site: ban.site,
    subject: ban.id,
    data: {
      ban_id: ban.id,
      sequence: ban.sequence,
      change,
      by,
      user_id: ban.user_id,
      shadow: false,
      removes_comments: false,
      comment_id: null,
      since: ban.created_at.toISOString(),
      until: ban.until?.toISOString() ?? null,
      lifted: ban.lifted_by !== null,
      personal: { email: null, network: null, reason: ban.reason, contact: null },
    },
  });
}
