import { FreshCache } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import type { MailChoice, StaffRole } from '@moderato/events';
import { EventServer } from '@moderato/messaging';
import { Injectable } from '@nestjs/common';
import { BRIEFLY, orAfterCatchingUp } from '../directory/freshness';
import { hashKey } from '../secrets/keys';

export interface StaffAccount {
  id: string;
  name: string;
  email: string | null;
  is_operator: boolean;
  roles: { site: string; role: StaffRole }[];
  mail: MailChoice;
}

/** An account, as one site knows it. */
export interface StaffMember extends Omit<StaffAccount, 'roles'> {
  role: StaffRole;
}

export interface StaffSession {
  id: string;
  expires_at: Date;
  account: StaffAccount;
}

/** A service's own copy of the staff, their roles and their sessions. */
@Injectable()
export class StaffDirectory {
  private readonly accounts = new FreshCache((id) => this.loadAccount(id), BRIEFLY);
  private readonly members = new FreshCache((slug) => this.loadMembers(slug), BRIEFLY);
  private readonly sessions = new FreshCache((hash) => this.loadSession(hash), BRIEFLY);

  constructor(
    private readonly database: Database,
    private readonly events: EventServer,
  ) {}

  /** Those with a role on the site. An operator's account is among them only if it has one. */
  async ofSite(slug: string): Promise<StaffMember[]> {
    return (await this.members.get(slug)) ?? [];
  }

  /** A deleted account stays, with no address and no role. */
  account(id: string): Promise<StaffAccount | undefined> {
    return orAfterCatchingUp(this.events, () => this.accounts.get(id));
  }

  async sessionOf(token: string): Promise<StaffSession | undefined> {
    const session = await orAfterCatchingUp(this.events, () => this.sessions.get(hashKey(token)));
    return session && session.expires_at > new Date() ? session : undefined;
  }

  refresh(): void {
    for (const cache of [this.accounts, this.members, this.sessions]) cache.clear();
  }

  private async loadAccount(id: string): Promise<StaffAccount | undefined> {
    const query = 'SELECT id, name, email, is_operator, roles, mail FROM known_staff WHERE id = $1';
    return (await this.database.query<StaffAccount>(query, [id]))[0];
  }

  private loadMembers(slug: string): Promise<StaffMember[]> {
    return this.database.query<StaffMember>(
      `SELECT id, name, email, is_operator, held.role, mail
       FROM known_staff, jsonb_to_recordset(roles) AS held (site text, role text)
       WHERE roles @> $2 AND held.site = $1 ORDER BY id`,
      [slug, JSON.stringify([{ site: slug }])],
    );
  }

  private async loadSession(hash: string): Promise<StaffSession | undefined> {
    const [session] = await this.database.query<StaffSession>(
      `SELECT session.id, expires_at, to_jsonb(staff) - 'sequence' AS account
       FROM known_sessions AS session JOIN known_staff AS staff ON staff.id = staff_id WHERE hash = $1`,
      [hash],
    );
    return session;
  }
}
