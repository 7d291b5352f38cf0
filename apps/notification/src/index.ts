import { FormPosts } from '@moderato/http';
import { MailLinks } from '@moderato/mail-links';
import { Outbound } from '@moderato/outbound';
import { erasuresMigration, PRIVACY_CONTROLLERS, privacyProviders } from '@moderato/privacy';
import { SecretBox } from '@moderato/secrets';
import type { ServiceDefinition } from '@moderato/service';
import { Environment } from '@moderato/settings';
import { BrowserAccess } from '@moderato/tenancy';
import { Tombstones, tombstonesMigration } from '@moderato/tombstones';
import { Module } from '@nestjs/common';
import { AccountsConsumer } from './accounts/accounts.consumer';
import { Backlog } from './deliveries/backlog';
import { Composer } from './deliveries/composer';
import { Courier } from './deliveries/courier';
import { Deliveries } from './deliveries/deliveries';
import { AttemptCounter } from './lanes/attempt-counter';
import { createMailer, Mailer } from './mail/mailer';
import { migrations } from './migrations';
import { ModeratorMail } from './moderators/moderator-mail';
import { Audiences } from './news/audiences';
import { BansConsumer } from './news/bans.consumer';
import { CommentMail } from './news/comment-mail';
import { CommentsConsumer } from './news/comments.consumer';
import { NotificationData } from './privacy/notification-data';
import { Pruner } from './pruning/pruner';
import { PurgesConsumer } from './purging/purges.consumer';
import { Standings } from './standings/standings';
import { Announcer } from './subscriptions/announcer';
import { SubscriptionLinksController } from './subscriptions/subscription-links.controller';
import { Subscriptions } from './subscriptions/subscriptions';
import { SubscriptionsController } from './subscriptions/subscriptions.controller';
import { DeliveriesController } from './webhooks/deliveries/deliveries.controller';
import { DeliveryLog } from './webhooks/deliveries/delivery-log';
import { WebhookClient } from './webhooks/deliveries/webhook-client';
import { WebhookSender } from './webhooks/deliveries/webhook-sender';
import { Endpoints } from './webhooks/endpoints/endpoints';
import { EndpointsController } from './webhooks/endpoints/endpoints.controller';
import { Webhooks } from './webhooks/webhooks';

const inject = [Environment];

@Module({
  controllers: [
    ...[CommentsConsumer, BansConsumer, AccountsConsumer, PurgesConsumer],
    ...[SubscriptionsController, SubscriptionLinksController, EndpointsController, DeliveriesController],
    ...PRIVACY_CONTROLLERS,
  ],
  providers: [
    ...[Audiences, Standings, CommentMail, Subscriptions, Announcer, ModeratorMail, MailLinks],
    ...[Deliveries, Backlog, Composer, Courier],
    ...[Webhooks, Endpoints, DeliveryLog, WebhookClient, WebhookSender],
    ...[AttemptCounter, Pruner, Tombstones, BrowserAccess, FormPosts],
    { provide: Mailer, useFactory: createMailer, inject },
    { provide: Outbound, useFactory: (environment: Environment) => new Outbound(environment), inject },
    { provide: SecretBox, useFactory: (environment: Environment) => new SecretBox(environment), inject },
    ...privacyProviders(NotificationData),
  ],
})
class NotificationModule {}

export const notification: ServiceDefinition = {
  name: 'notification',
  module: NotificationModule,
  migrations: [tombstonesMigration, erasuresMigration, ...migrations],
};
export type { Payload } from './webhooks/messages/payloads';
