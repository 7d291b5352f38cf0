import { Coordination, type Allowance } from '@moderato/coordination';
import { Answers, invalid, networkOf, Problem, Refuses, Summary, TrustedProxies } from '@moderato/http';
import { isMember, sectionOf } from '@moderato/policy';
import {
  Access,
  CurrentCaller,
  CurrentCommenter,
  CurrentSite,
  hashKey,
  requireAllowedOrigin,
  unauthorized,
} from '@moderato/tenancy';
import type { AuthorizedRequest, Caller, Commenter, Site } from '@moderato/tenancy';
import { Body, Controller, HttpCode, Post, Req } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Courier } from '../deliveries/courier';
import { requireAllowance } from '../limits/allowance';
import { addressIn } from '../mail/content';
import { NewSubscription } from './subscription';
import { Subscriptions } from './subscriptions';

const REQUESTS_PER_HOUR = 10;
const accepted = z.object({ status: z.literal('accepted') });

@ApiTags('Notifications')
@Access(['site', 'visitor'])
@Controller('api/v1/subscriptions')
export class SubscriptionsController {
  constructor(
    private readonly subscriptions: Subscriptions,
    private readonly courier: Courier,
    private readonly coordination: Coordination,
    private readonly proxies: TrustedProxies,
  ) {}

  @Post()
  @HttpCode(202)
  @Summary('Subscribe to a target, or to the replies to a comment', 'The address is first asked to confirm.')
  @Answers(202, accepted, 'The same for every address, so that it tells nobody who subscribes.')
  @Refuses({
    401: '`sign_in_required`; `unauthorized`.',
    403: '`origin_not_allowed`; `subscriptions_off`.',
    429: '`rate_limited`, with `Retry-After`.',
  })
  async subscribe(
    @CurrentSite() site: Site,
    @CurrentCaller() caller: Caller,
    @CurrentCommenter() commenter: Commenter | undefined,
    @Body() { target_type, target_id, comment_id = null, ...given }: NewSubscription,
    @Req() request: AuthorizedRequest,
  ): Promise<z.infer<typeof accepted>> {
    const user_id = commenter?.id ?? null;
    if (caller === 'visitor') admitVisitor(site, request, user_id);
    if (!sectionOf(site.policy, target_type).notifications.subscriptions) {
      throw new Problem(403, 'subscriptions_off', 'The site does not offer subscriptions here.');
    }
    const email = addressIn(given.email ?? commenter?.email ?? null);
    if (!email) throw invalid([{ pointer: '/email', detail: 'is required' }]);

    const ip = caller === 'visitor' ? this.proxies.clientAddress(request.raw) : undefined;
    await requireAllowance(this.coordination, 'subscriptions', allowancesOf(site, user_id, ip));
    await this.subscriptions.request(site, { target_type, target_id, comment_id, email, user_id });
    this.courier.wake();
    return { status: 'accepted' };
  }
}

function admitVisitor(site: Site, request: AuthorizedRequest, userId: string | null): void {
  requireAllowedOrigin(site, request);
  if (site.policy.browser.anonymous || isMember(userId)) return;
  throw unauthorized('Sign in on the site to subscribe.', 'sign_in_required');
}

function allowancesOf({ slug }: Site, userId: string | null, ip: string | undefined): Allowance[] {
  const network = ip && networkOf(ip);
  return [...(userId ? [`id:${userId}`] : []), ...(network ? [`ip:${network}`] : [])].map((identity) => ({
    key: `subscriptions:${slug}:${hashKey(identity)}`,
    limit: REQUESTS_PER_HOUR,
    windowSeconds: 3600,
  }));
}
