import { Coordination, type Allowance } from '@moderato/coordination';
import { newId } from '@moderato/events';
import { Problem, rateLimited } from '@moderato/http';
import { Outbox } from '@moderato/messaging';
import { isMember } from '@moderato/policy';
import { AnonymousTokens, hashKey, type Site } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { networkOf } from '../bans/network';
import { rememberContacts } from '../contacts/contacts';
import { appealChanged } from './appeal-changed';
import type { NewAppeal } from './appeal.dto';
import type { AppealEntity } from './appeal.entity';
import type { Appellant } from './appellant';
import { Grounds } from './grounds';

@Injectable()
export class Filing {
  constructor(
    private readonly grounds: Grounds,
    private readonly tokens: AnonymousTokens,
    private readonly coordination: Coordination,
    private readonly outbox: Outbox,
  ) {}

  /** A guest gets an anonymous id with it. */
  async file(site: Site, appellant: Appellant, { message, comment_id }: NewAppeal): Promise<AppealEntity> {
    // Refused tries count too, or they could be used to find out which addresses are banned.
    const wait = await this.coordination.take(allowancesOf(site, appellant));
    if (wait > 0) throw rateLimited('appeals', wait);
    const ground = await (comment_id
      ? this.grounds.ofTakeDown(site.slug, appellant, comment_id)
      : this.grounds.ofBan(site.slug, appellant));
    const appeal: AppealEntity = {
      id: newId(),
      site: site.slug,
      sequence: 1,
      user_id: appellant.user_id ?? this.tokens.newcomer().id,
      ...ground,
      message,
      status: 'pending',
      reason: null,
      created_at: new Date(),
      resolved_at: null,
      resolved_by: null,
    };
    await this.store(appeal, appellant);
    return appeal;
  }

  private store(appeal: AppealEntity, { email }: Appellant): Promise<void> {
    return this.outbox.transaction(async (transaction, emit) => {
      const stored = await transaction.query(
        'INSERT INTO appeals SELECT * FROM json_populate_record(NULL::appeals, $1) ON CONFLICT DO NOTHING RETURNING id',
        [JSON.stringify(appeal)],
      );
      if (stored.length === 0) {
        throw new Problem(409, 'appeal_pending', 'An appeal in this matter is waiting for its answer.');
      }
      const { site, user_id, created_at } = appeal;
      const contact = { site, user_id, vouched_at: created_at.toISOString(), comment_id: null };
      if (email !== null) await rememberContacts(transaction, [{ ...contact, email }]);
      emit(await appealChanged(transaction, appeal));
    });
  }
}

/** A member is counted by their id. Anyone else is also counted by their address, since ids cost them nothing. */
function allowancesOf({ slug, policy }: Site, { user_id, email, ip }: Appellant): Allowance[] {
  const limit = policy.rate_limit.appeals_per_hour;
  if (limit === null) return [];
  const identities = [user_id && `id:${user_id}`, ip && !isMember(user_id) && `ip:${networkOf(ip)}`];
  const known = identities.filter((identity) => typeof identity === 'string');
  return (known.length > 0 ? known : [`typed:${email?.toLowerCase()}`]).map((identity) => ({
    // Hashed, so that no id or address sits in Redis.
    key: `appeals:${slug}:${hashKey(identity)}`,
    limit,
    windowSeconds: 3600,
  }));
}
