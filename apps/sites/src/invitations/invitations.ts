import { Coordination } from '@moderato/coordination';
import { Database, type Sql } from '@moderato/database';
import { createEvent, newId, type Actor } from '@moderato/events';
import { notFound, Problem, rateLimited } from '@moderato/http';
import { Outbox } from '@moderato/messaging';
import { SecretBox } from '@moderato/secrets';
import { Environment, readPublicUrl } from '@moderato/settings';
import { Injectable } from '@nestjs/common';
import { seal } from '../installation/seal';
import { linkTo, newToken } from '../sign-in/tokens';
import { lockRoster, MAX_STAFF, rosterOf } from '../staff/roster';
import { openInvitations, type Invitation } from './invitation';
import {
  viewOfInvitation,
  type InvitationView,
  type NewInvitation,
  type SentInvitationView,
} from './invitation.dto';

const LIFETIME_MS = 7 * 86_400_000;
/** Each is a mail to an address of the sender's choosing. */
const PER_HOUR = 100;

@Injectable()
export class Invitations {
  private readonly publicUrl: string;

  constructor(
    private readonly database: Database,
    private readonly outbox: Outbox,
    private readonly coordination: Coordination,
    private readonly box: SecretBox,
    environment: Environment,
  ) {
    this.publicUrl = readPublicUrl(environment);
  }

  async list(site: string): Promise<InvitationView[]> {
    return (await openInvitations(this.database, 'site', site)).map(viewOfInvitation);
  }

  async send(site: string, { email, role }: NewInvitation, by: Actor): Promise<SentInvitationView> {
    const wait = await this.coordination.take([
      { key: `invitations:${site}`, limit: PER_HOUR, windowSeconds: 3600 },
    ]);
    if (wait > 0) throw rateLimited('invitations', wait);

    const { token, hash } = newToken('invitation');
    const link = linkTo(this.publicUrl, 'invitation', token);
    const times = { created_at: new Date(), expires_at: new Date(Date.now() + LIFETIME_MS) };
    const view = viewOfInvitation({ id: newId(), site, email, role, invited_by: by, ...times });
    const { id, created_at, expires_at } = view;
    await this.outbox.transaction(async (transaction, emit) => {
      await makeRoom(transaction, site, email);
      await transaction.query(
        `INSERT INTO invitations (id, site, email, role, hash, invited_by, sender_id, created_at, expires_at)
         VALUES ($1, $2, $3, $4, $5, $6, $7, $8, $9)`,
        [id, site, email, role, hash, by, by.id, created_at, expires_at],
      );
      const sealed_link = seal(this.box, site, link);
      const data = { invitation_id: id, role, by, expires_at, sealed_link, personal: { email } };
      emit(createEvent('sites', 'staff.invited', { site, subject: id, data }));
    });
    return { ...view, link };
  }

  async withdraw(site: string, id: string): Promise<InvitationView> {
    const [invitation] = await this.database.query<Invitation>(
      'DELETE FROM invitations WHERE site = $1 AND id = $2 RETURNING *',
      [site, id],
    );
    if (!invitation) throw notFound('invitation');
    return viewOfInvitation(invitation);
  }
}

/** A new invitation replaces an earlier one to the same address. */
async function makeRoom(transaction: Sql, site: string, email: string): Promise<void> {
  await lockRoster(transaction, site);
  const roster = await rosterOf(transaction, site);
  if (roster.some((member) => member.email === email)) {
    throw new Problem(409, 'already_staff', 'This address has a role on the site. Change the role instead.');
  }
  await transaction.query('DELETE FROM invitations WHERE site = $1 AND (email = $2 OR expires_at < now())', [
    site,
    email,
  ]);
  if (roster.length + (await openInvitations(transaction, 'site', site)).length >= MAX_STAFF) {
    throw new Problem(
      409,
      'too_many_staff',
      `A site can have ${MAX_STAFF} staff and open invitations together.`,
    );
  }
}
