import { pause } from '@moderato/concurrency';
import { Coordination } from '@moderato/coordination';
import { Database } from '@moderato/database';
import { createEvent } from '@moderato/events';
import { rateLimited } from '@moderato/http';
import { Outbox } from '@moderato/messaging';
import { SecretBox } from '@moderato/secrets';
import { Environment, readPublicUrl } from '@moderato/settings';
import { hashKey } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { findAccount } from '../accounts/account';
import { seal } from '../installation/seal';
import type { Device } from './device';
import { linkTo, newToken } from './tokens';

const HOUR_SECONDS = 3600;
const PER_HOUR = { account: 3, network: 10 };
/** Far longer than storing a link takes, so that time does not tell whether one was stored. */
const ANSWER_MS = 250;

/** The way back in after a forgotten password: a sign-in link, by mail alone. */
@Injectable()
export class Recovery {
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

  async request(email: string, { network }: Device): Promise<void> {
    const wait = await this.coordination.take([
      { key: `recovery:account:${hashKey(email)}`, limit: PER_HOUR.account, windowSeconds: HOUR_SECONDS },
      {
        key: `recovery:network:${network ?? 'unknown'}`,
        limit: PER_HOUR.network,
        windowSeconds: HOUR_SECONDS,
      },
    ]);
    if (wait > 0) throw rateLimited('requests for a link', wait);
    await Promise.all([this.sendLink(email), pause(ANSWER_MS)]);
  }

  /** Earlier links stay good, or a stranger could void each one as it arrives. */
  private async sendLink(email: string): Promise<void> {
    const account = await findAccount(this.database, 'email', email);
    if (!account) return;
    const { token, hash } = newToken('link');
    const expires_at = new Date(Date.now() + HOUR_SECONDS * 1000).toISOString();
    const sealed_link = seal(this.box, account.id, linkTo(this.publicUrl, 'sign-in', token));
    const data = { staff_id: account.id, expires_at, sealed_link, personal: { email } };
    // Unlike a transaction, this does not wait for its event to spread.
    await this.outbox.commitBatch(
      `expired AS (DELETE FROM sign_in_links WHERE account_id = $2 AND expires_at < now()),
       applied AS (
         INSERT INTO sign_in_links SELECT $1, id, $3 FROM accounts WHERE id = $2 RETURNING account_id AS id
       )`,
      [hash, account.id, expires_at],
      [createEvent('sites', 'staff.recovery-requested', { subject: account.id, data })],
    );
  }
}
