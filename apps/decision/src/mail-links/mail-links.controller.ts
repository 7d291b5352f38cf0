import { Database } from '@moderato/database';
import type { Actor, CommentDecided } from '@moderato/events';
import { AnswersPage, Problem, sendPage, Summary, TakesForm, type HtmlPage } from '@moderato/http';
import { isFor, MailLinks, moderatorsOf, type MailLink } from '@moderato/mail-links';
import { Access, SiteDirectory, StaffDirectory } from '@moderato/tenancy';
import { Controller, Get, Param, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { Rulings } from '../rulings/rulings';
import { donePage, GONE, NO_MODERATOR, questionPage, refusal, stalePage, UNREADABLE } from './link-pages';

const STATUS_AFTER = { approve: 'visible', spam: 'spam' } as const;
const REFUSALS = {
  403: 'Its recipient is no moderator any more.',
  404: 'The link is forged, damaged or expired.',
  409: 'The comment has been edited or ruled on since.',
  410: 'The comment has been deleted.',
};

type Step = (link: MailLink, comment: CommentDecided, by: Actor) => HtmlPage | Promise<HtmlPage>;

/** Mail scanners follow links, so a GET only shows the comment and a button, and its POST rules. */
@ApiTags('Notifications')
@Access(['visitor'], { perSite: false })
@Controller('api/v1/mail-links/:token')
export class MailLinksController {
  constructor(
    private readonly links: MailLinks,
    private readonly sites: SiteDirectory,
    private readonly staff: StaffDirectory,
    private readonly database: Database,
    private readonly rulings: Rulings,
  ) {}

  @Get()
  @Summary("Show the comment behind a link in a moderator's mail")
  @AnswersPage({ 200: 'The comment, and a button.', ...REFUSALS })
  async showMailLink(@Param('token') token: string, @Res() reply: FastifyReply): Promise<void> {
    sendPage(reply, await this.pageFor(token, ({ action }, comment) => questionPage(comment, action)));
  }

  @Post()
  @TakesForm()
  @Summary("Rule by a link in a moderator's mail")
  @AnswersPage({ 200: "The ruling is made, in its recipient's name.", ...REFUSALS })
  async followMailLink(@Param('token') token: string, @Res() reply: FastifyReply): Promise<void> {
    const page = await this.pageFor(token, async ({ site, id, revision, sequence, action }, _comment, by) => {
      try {
        await this.rulings.rule(site, id, { status: STATUS_AFTER[action], revision, sequence }, by);
        return donePage(action);
      } catch (error) {
        if (!(error instanceof Problem) || error.status >= 500) throw error;
        // Someone was quicker, and a second look says how.
        return this.pageFor(token, () => refusal(error.status, 'That did not work', error.message));
      }
    });
    sendPage(reply, page);
  }

  private async pageFor(token: string, step: Step): Promise<HtmlPage> {
    const link = await this.links.read(token);
    const site = link && (await this.sites.site(link.site));
    if (!link || !site) return UNREADABLE;
    const query = 'SELECT latest, status FROM cases WHERE site = $1 AND id = $2';
    const [found] = await this.database.query<{ latest: CommentDecided; status: string }>(query, [
      site.slug,
      link.id,
    ]);
    if (!found || found.status === 'deleted') return GONE;

    const { target_type, personal, revision, sequence } = found.latest;
    const about = { target_type, owner_email: personal.owner_email };
    const moderators = moderatorsOf(site.policy, await this.staff.ofSite(site.slug), about);
    const recipient = moderators.find(({ address }) => isFor(link, address));
    if (!recipient) return NO_MODERATOR;
    const isCurrent = revision === link.revision && sequence === link.sequence;
    const page = isCurrent
      ? await step(link, found.latest, recipient.actor)
      : stalePage(found.latest, revision !== link.revision);
    return { ...page, owner: site.name };
  }
}
