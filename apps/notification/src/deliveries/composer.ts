import { SecretBox } from '@moderato/secrets';
import { SiteDirectory } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import type { Content } from '../mail/content';
import { ModeratorMail } from '../moderators/moderator-mail';
import { subscriberMail } from '../subscriptions/subscriber-mail';
import { Subscriptions } from '../subscriptions/subscriptions';
import { Backlog } from './backlog';
import { Deliveries } from './deliveries';
import { MODERATORS_LIST, type Delivery, type SealedLetter } from './delivery';

/** Writes a mail at the moment that it goes, so that it holds nothing which has been taken down meanwhile. */
@Injectable()
export class Composer {
  constructor(
    private readonly backlog: Backlog,
    private readonly deliveries: Deliveries,
    private readonly directory: SiteDirectory,
    private readonly moderatorMail: ModeratorMail,
    private readonly subscriptions: Subscriptions,
    private readonly secrets: SecretBox,
  ) {}

  /** `undefined` when there is nothing left to say, or the recipient no longer wants it. */
  async compose(delivery: Delivery): Promise<Content | undefined> {
    if (delivery.kind === 'access') return this.opened(delivery.letter);
    if (delivery.kind === 'confirmation') return delivery.letter;
    await this.backlog.read();
    if (!(await this.deliveries.review(delivery))) return undefined;
    return delivery.kind === 'statement' ? delivery.letter : this.forList(delivery);
  }

  private async forList(delivery: Delivery): Promise<Content | undefined> {
    const { recipient, list } = delivery;
    const site = await this.directory.site(delivery.site);
    if (!site || list === null) return undefined;
    const news = await this.deliveries.newsIn(delivery);
    if (list === MODERATORS_LIST) return this.moderatorMail.write(site, recipient, news);
    const subscription = await this.subscriptions.withId(list);
    return subscription && subscriberMail(site, subscription, this.subscriptions.linksOf(subscription), news);
  }

  private opened({ content, label, sealed_link, sealed_for, expires_at }: SealedLetter): Content | undefined {
    if (new Date(expires_at) <= new Date()) return undefined;
    const url = this.secrets.open(sealed_for, sealed_link);
    if (url === undefined) throw new Error('Its link was sealed under another MODERATO_SECRET_KEY.');
    return { ...content, blocks: [...content.blocks, { buttons: [{ label, url }] }] };
  }
}
