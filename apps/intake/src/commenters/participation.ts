import { BanList, type KnownBan } from '@moderato/ban-list';
import { Coordination, type Allowance } from '@moderato/coordination';
import { rateLimited } from '@moderato/http';
import { AnonymousTokens, unauthorized, type Site } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { banned } from '../submission/refusals';
import { allowancesOf, type Activity } from './allowances';
import type { NewAuthor } from './author.dto';
import { personOf, type Person } from './person';
import { nobodyNamed, signInRefusal } from './refusals';
import type { Sender } from './sender';

export const newcomerView = z.object({
  commenter_token: z
    .string()
    .optional()
    .describe('For a visitor who came without a token. Keep it, and send it as a bearer token from now on.'),
});

/** A person who has an id, and may take part. */
export interface Participant extends Person {
  author_id: string;
  isNewcomer: boolean;
  isShadowBanned: boolean;
}

/** Who may take part, and how often. */
@Injectable()
export class Participation {
  constructor(
    private readonly anonymous: AnonymousTokens,
    private readonly bans: BanList,
    private readonly coordination: Coordination,
  ) {}

  /** Gives a visitor who has no token a new anonymous id. */
  identify(typed: NewAuthor | null | undefined, sender: Sender): Person & { isNewcomer: boolean } {
    const refusal = signInRefusal(sender);
    if (refusal) throw unauthorized(refusal.detail, refusal.code);
    const isNewcomer = sender.caller === 'visitor' && !sender.commenter;
    const commenter = isNewcomer ? this.anonymous.newcomer() : sender.commenter;
    return { ...personOf(typed, { ...sender, commenter }), isNewcomer };
  }

  /** The same, for what nobody can do without an id or while banned. */
  async admit(typed: NewAuthor | null | undefined, sender: Sender): Promise<Participant> {
    const person = this.identify(typed, sender);
    if (person.author_id === null) throw nobodyNamed(sender);
    const isShadowBanned = await this.checkBan(sender.site, person, new Date());
    return { ...person, author_id: person.author_id, isShadowBanned };
  }

  async tokenFor({ slug }: Site, newcomerId: string | null): Promise<z.infer<typeof newcomerView>> {
    return newcomerId === null ? {} : { commenter_token: await this.anonymous.tokenFor(slug, newcomerId) };
  }

  findBan({ slug }: Site, { author_id, author }: Person, at: Date): Promise<KnownBan | undefined> {
    return this.bans.find(slug, { user_id: author_id, email: author.email, ip: author.ip }, at);
  }

  /** Throws for a ban that they may know of. Returns whether they are under a shadow ban. */
  async checkBan(site: Site, person: Person, at: Date): Promise<boolean> {
    const ban = await this.findBan(site, person, at);
    if (ban && !ban.shadow) throw banned(ban);
    return ban !== undefined;
  }

  async take(allowances: Allowance[], what: string): Promise<void> {
    const wait = await this.coordination.take(allowances);
    if (wait > 0) throw rateLimited(what, wait);
  }

  /** Does `work` if the rate limit allows it. Work that throws, as a refusal does, is not counted. */
  async limited<Result>(
    activity: Activity,
    site: Site,
    person: Person,
    work: () => Promise<Result>,
  ): Promise<Result> {
    const allowances = allowancesOf(activity, site, person);
    await this.take(allowances, `${activity} from this author`);
    try {
      return await work();
    } catch (error) {
      await this.coordination.giveBack(allowances);
      throw error;
    }
  }
}
