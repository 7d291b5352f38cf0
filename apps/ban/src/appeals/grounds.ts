import { normalizeSuspect, type Suspect } from '@moderato/ban-list';
import { Database } from '@moderato/database';
import { Problem } from '@moderato/http';
import { isMember } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import { bansCovering } from '../bans/ban-search';
import { BanEntity } from '../bans/ban.entity';
import { networkOf } from '../bans/network';
import { contactsOf } from '../contacts/contacts';
import { RecentDecisions } from '../decisions/recent-decisions';
import type { Step } from '../decisions/step';
import { standingsOf } from '../decisions/steps';
import type { AppealEntity } from './appeal.entity';
import type { Appellant } from './appellant';

type Ground = Pick<AppealEntity, 'matter' | 'email' | 'ip' | 'comment_id' | 'revision'>;

/** What a person can appeal against. Under a shadow ban, every answer is that of someone who has none. */
@Injectable()
export class Grounds {
  constructor(
    private readonly database: Database,
    private readonly decisions: RecentDecisions,
  ) {}

  /** The one that ends last comes first. */
  async bansAgainst(site: string, appellant: Appellant): Promise<{ bans: BanEntity[]; suspect: Suspect }> {
    const person = { site, user_id: appellant.user_id };
    const email = appellant.email ?? (await contactsOf(this.database, [person]))(person);
    const suspect = normalizeSuspect({ ...appellant, email });
    const [bans = []] = await bansCovering(this.database, [{ site, ...suspect }]);
    return { bans: bans.filter(({ shadow }) => !shadow), suspect };
  }

  async ofBan(site: string, appellant: Appellant): Promise<Ground> {
    const { bans, suspect } = await this.bansAgainst(site, appellant);
    if (bans.length === 0) throw nothingToAppeal('There is no ban to appeal against.');
    const stopping = (field: 'user_id' | 'email' | 'network') => bans.some((ban) => ban[field] !== null);
    const email = stopping('email') ? suspect.email : null;
    const ip = stopping('network') ? suspect.ip : null;
    // Anyone can get a new anonymous id, so for them the matter is the address that is banned.
    const byAddress = ip === null ? `email:${email}` : `ip:${networkOf(ip)}`;
    const matter = isMember(suspect.user_id) || stopping('user_id') ? `user:${suspect.user_id}` : byAddress;
    return { matter, email, ip, comment_id: null, revision: null };
  }

  async ofTakeDown(site: string, { user_id }: Appellant, commentId: string): Promise<Ground> {
    await this.decisions.catchUp();
    const [standing] = await standingsOf(this.database, [commentId]);
    const takeDown = standing?.takeDown;
    if (takeDown?.site !== site || takeDown.user_id !== user_id || (await this.isByShadowBan(takeDown))) {
      throw nothingToAppeal('No comment of theirs with this id has been taken down.');
    }
    const { comment_id, revision } = takeDown;
    return { matter: `comment:${comment_id}`, email: null, ip: null, comment_id, revision };
  }

  private async isByShadowBan({ ban_id }: Step): Promise<boolean> {
    return ban_id !== null && this.database.entities.existsBy(BanEntity, { id: ban_id, shadow: true });
  }
}

function nothingToAppeal(detail: string): Problem {
  return new Problem(409, 'nothing_to_appeal', detail);
}
