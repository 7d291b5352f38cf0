import { LINK_DAYS, MailLinks, moderatorsOf, type LinkAction } from '@moderato/mail-links';
import { Environment, readPublicUrl } from '@moderato/settings';
import { StaffDirectory, type Site } from '@moderato/tenancy';
import { excerpt, plural } from '@moderato/text';
import { Injectable } from '@nestjs/common';
import type { Entry, News } from '../deliveries/delivery';
import { brief, linkTo, type Block, type Content } from '../mail/content';

const QUOTED_IN_DIGEST = 300;
const LABELS: Record<LinkAction, string> = { approve: 'Approve', spam: 'Mark as spam' };

@Injectable()
export class ModeratorMail {
  private readonly consoleUrl: string;

  constructor(
    private readonly staff: StaffDirectory,
    private readonly links: MailLinks,
    environment: Environment,
  ) {
    this.consoleUrl = `${readPublicUrl(environment)}/`;
  }

  /** Someone who has left, or has chosen no mail, gets none from a backlog. */
  async write(site: Site, recipient: string, news: News): Promise<Content | undefined> {
    const staff = await this.staff.ofSite(site.slug);
    const entries = news.entries.filter((entry) =>
      moderatorsOf(site.policy, staff, entry.kind === 'appeal' ? undefined : entry.quote).some(
        ({ address, mail }) => address === recipient && mail !== 'none',
      ),
    );
    const [first] = entries;
    if (!first) return undefined;

    const more = news.total - news.entries.length;
    const isDigest = entries.length + more > 1;
    const blocks: Block[] = [];
    for (const entry of entries) {
      if (isDigest) blocks.push({ heading: headlineOf(entry) });
      blocks.push(
        ...(await this.blocksOf(entry, site.slug, recipient, isDigest ? QUOTED_IN_DIGEST : Infinity)),
      );
    }
    if (more > 0) blocks.push({ heading: `And ${more.toLocaleString('en')} more in the console` });
    const hasLinks = entries.some(({ kind }) => kind !== 'appeal');
    return {
      from: site.name,
      subject: isDigest
        ? `Digest of ${plural(entries.length + more, 'item')} for moderators`
        : headlineOf(first),
      blocks,
      footer: [
        `You get this as a moderator of ${site.name}. With a staff account you can choose a digest, or no mail.`,
        ...(hasLinks ? [`Its links act in your name for ${LINK_DAYS} days, so do not forward it.`] : []),
        ...linkTo('Open the console', this.consoleUrl),
      ],
    };
  }

  private async blocksOf(entry: Entry, site: string, recipient: string, length: number): Promise<Block[]> {
    if (entry.kind === 'appeal') {
      const facts = { User: entry.letter.user_id, Comment: entry.comment_id };
      return [{ facts }, { quote: excerpt(entry.letter.message, length) }];
    }
    const { quote, standing } = entry;
    const { id, revision, sequence, status } = standing;
    const actions: LinkAction[] = status === 'held' ? ['approve', 'spam'] : ['spam'];
    const buttons = actions.map(async (action) => ({
      label: LABELS[action],
      url: await this.links.urlFor(recipient, { site, id, revision, sequence, action }),
    }));
    const facts = {
      On: quote.title ?? `${quote.target_type} ${quote.target_id}`,
      Page: quote.url,
      Why: status === 'held' ? quote.reasons.join(' ') : null,
      Comment: id,
    };
    return [{ facts }, { quote: excerpt(quote.content, length) }, { buttons: await Promise.all(buttons) }];
  }
}

function headlineOf(entry: Entry): string {
  if (entry.kind === 'appeal') return `Appeal against a ${entry.comment_id ? 'take-down' : 'ban'}`;
  const { status, revision } = entry.standing;
  const what = status === 'held' && revision > 1 ? 'Edited comment' : 'Comment';
  return `${what} by ${brief(entry.quote.name ?? 'a guest')} ${status === 'held' ? 'held for moderation' : 'published'}`;
}
