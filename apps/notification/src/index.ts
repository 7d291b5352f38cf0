import type { ServiceDefinition } from '@moderato/service';
import { Environment } from '@moderato/settings';
import { Module } from '@nestjs/common';
import { Courier } from './deliveries/courier';
import { Deliveries } from './deliveries/deliveries';
import { HeldCommentsConsumer } from './held-comments/held-comments.consumer';
import { createMailer, Mailer } from './mail/mailer';
import { migrations } from './migrations';

@Module({
  controllers: [HeldCommentsConsumer],
  providers: [Deliveries, Courier, { provide: Mailer, useFactory: createMailer, inject: [Environment] }],
})
class NotificationModule {}

export const notification: ServiceDefinition = {
  name: 'notification',
  module: NotificationModule,
  migrations,
};
