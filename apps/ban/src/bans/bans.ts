import { Database, type Sql } from '@moderato/database';
import { ALL_SITES, type Actor } from '@moderato/events';
import { notFound } from '@moderato/http';
import { Outbox } from '@moderato/messaging';
import { forbidden, type Caller } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { In } from 'typeorm';
import { RecentDecisions } from '../decisions/recent-decisions';
import { BanLedger } from './ban-ledger';
import type { BanTerms } from './ban.dto';
import { BanEntity, newBan } from './ban.entity';
import type { Subject } from './subjects';

interface Acting {
  by: Actor;
  caller: Caller;
}

/** What people do to bans. `slugs` are the sites that they act on, whose bans include those across sites. */
@Injectable()
export class Bans {
  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly decisions: RecentDecisions,
  ) {}

  async create(
    site: string,
    subjects: Subject[],
    terms: BanTerms,
    { by, caller }: Acting,
  ): Promise<BanEntity[]> {
    requireSayOver(site, caller);
    // The comment that led to the ban may be what brings the user's contact.
    if (subjects.some(({ user_id }) => user_id !== null)) await this.decisions.catchUp();
    const shared = {
      site,
      reason: terms.reason,
      shadow: terms.shadow ?? false,
      remove_comments: terms.remove_comments ?? false,
      created_at: new Date(),
      created_by: by,
    };
    const bans = subjects.map((subject) => newBan({ ...shared, ...subject }, terms.duration_hours));
    await this.outbox.transaction((transaction, emit) => new BanLedger(transaction, emit).issue(bans));
    return bans;
  }

  async get(slugs: string[], id: string): Promise<BanEntity> {
    const ban = await this.database.entities.findOneBy(BanEntity, { id, site: In([...slugs, ALL_SITES]) });
    if (!ban) throw notFound('ban');
    return ban;
  }

  /** Lifting a ban that has ended changes nothing. */
  lift(slugs: string[], ids: string[], { by, caller }: Acting): Promise<BanEntity[]> {
    return this.outbox.transaction(async (transaction, emit) => {
      const bans = await lockToChange(transaction, slugs, ids, caller);
      const lifted = await new BanLedger(transaction, emit).lift(ids, by);
      return bans.map((ban) => lifted.find(({ id }) => id === ban.id) ?? ban);
    });
  }

  delete(slugs: string[], id: string, { by, caller }: Acting): Promise<void> {
    return this.outbox.transaction(async (transaction, emit) => {
      for (const ban of await lockToChange(transaction, slugs, [id], caller))
        await new BanLedger(transaction, emit).delete(ban, by);
    });
  }
}

async function lockToChange(
  transaction: Sql,
  slugs: string[],
  ids: string[],
  caller: Caller,
): Promise<BanEntity[]> {
  const bans = await transaction.entities.find(BanEntity, {
    where: { id: In(ids), site: In([...slugs, ALL_SITES]) },
    order: { id: 'ASC' },
    lock: { mode: 'pessimistic_write' },
  });
  const unknown = ids.find((id) => !bans.some((ban) => ban.id === id.toLowerCase()));
  if (unknown) throw notFound(ids.length === 1 ? 'ban' : `ban as ${unknown}`);
  for (const { site } of bans) requireSayOver(site, caller);
  return bans;
}

function requireSayOver(site: string, caller: Caller): void {
  if (site !== ALL_SITES || caller === 'operator') return;
  throw forbidden('Only the operator can make, lift or delete a ban across sites.');
}
