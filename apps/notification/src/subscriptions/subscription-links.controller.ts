import { AnswersPage, markup, sendPage, Summary, TakesForm, type HtmlPage } from '@moderato/http';
import { Access, SiteDirectory } from '@moderato/tenancy';
import { Controller, Get, Param, Post, Res } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { CONFIRM_HOURS, topicOf, type Subscription } from './subscription';
import { Subscriptions, TOKEN_FORM } from './subscriptions';

const LAPSED: HtmlPage = {
  status: 410,
  title: 'This link no longer works',
  body: markup`<p>A subscription must be confirmed within ${String(CONFIRM_HOURS)} hours. You can ask for it again on the site.</p>`,
};
const DAMAGED: HtmlPage = {
  status: 404,
  title: 'This link is not complete',
  body: markup`<p>Nothing has been changed. Copy the whole link from the mail, and try again.</p>`,
};
const ENDED: HtmlPage = {
  title: 'You are unsubscribed',
  body: markup`<p>You get no more mail from this subscription.</p>`,
};
const SUBSCRIBED = { title: 'You are subscribed' };

/** Mail scanners follow links, so a GET only shows a button, and its POST acts. */
@ApiTags('Notifications')
@Access(['visitor'], { perSite: false })
@Controller('api/v1/subscriptions')
export class SubscriptionLinksController {
  constructor(
    private readonly subscriptions: Subscriptions,
    private readonly directory: SiteDirectory,
  ) {}

  @Get('confirm/:token')
  @Summary('Show the page that confirms a subscription')
  @AnswersPage({ 200: 'A page with a button.', 404: 'The link is damaged.', 410: 'The link has lapsed.' })
  async showSubscriptionConfirmation(
    @Param('token') token: string,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    const page = await this.pageFor(token, LAPSED, ({ confirmed_at }) =>
      confirmed_at ? SUBSCRIBED : { title: 'Confirm your subscription', button: 'Subscribe' },
    );
    sendPage(reply, page);
  }

  @Post('confirm/:token')
  @TakesForm()
  @Summary('Confirm a subscription')
  @AnswersPage({ 200: 'It is confirmed.', 404: 'The link is damaged.', 410: 'The link has lapsed.' })
  async confirmSubscription(@Param('token') token: string, @Res() reply: FastifyReply): Promise<void> {
    const page = await this.pageFor(token, LAPSED, async (subscription) => {
      await this.subscriptions.confirm(subscription);
      return SUBSCRIBED;
    });
    sendPage(reply, page);
  }

  @Get('unsubscribe/:token')
  @Summary('Show the page that ends a subscription')
  @AnswersPage({ 200: 'A page with a button.', 404: 'The link is damaged.' })
  async showUnsubscribe(@Param('token') token: string, @Res() reply: FastifyReply): Promise<void> {
    sendPage(
      reply,
      await this.pageFor(token, ENDED, () => ({ title: 'End this subscription?', button: 'Unsubscribe' })),
    );
  }

  @Post('unsubscribe/:token')
  @TakesForm()
  @Summary('End a subscription', "RFC 8058's one-click POST, in either encoding.")
  @AnswersPage({ 200: 'It has ended, now or before.', 404: 'The link is damaged.' })
  async unsubscribe(@Param('token') token: string, @Res() reply: FastifyReply): Promise<void> {
    const page = await this.pageFor(token, ENDED, async (subscription) => {
      await this.subscriptions.end(subscription);
      return ENDED;
    });
    sendPage(reply, page);
  }

  private async pageFor(
    token: string,
    ifGone: HtmlPage,
    step: (subscription: Subscription) => Omit<HtmlPage, 'body'> | Promise<Omit<HtmlPage, 'body'>>,
  ): Promise<HtmlPage> {
    if (!TOKEN_FORM.test(token)) return DAMAGED;
    const subscription = await this.subscriptions.withToken(token);
    if (!subscription) return ifGone;
    const { site, email, target_type, target_id } = subscription;
    const body = markup`<dl>
<dt>About</dt><dd>${topicOf(subscription)}</dd>
<dt>Page</dt><dd>${target_type} ${target_id}</dd>
<dt>To</dt><dd>${email}</dd>
</dl>`;
    return { owner: (await this.directory.site(site))?.name, body, ...(await step(subscription)) };
  }
}
