import type { ServiceDefinition } from '@moderato/service';
import { Environment } from '@moderato/settings';
import { Tombstones, tombstonesMigration } from '@moderato/tombstones';
import { Module } from '@nestjs/common';
import { Courier } from './deliveries/courier';
import { Deliveries } from './deliveries/deliveries';
import { createMailer, Mailer } from './mail/mailer';
import { migrations } from './migrations';
import { PurgesConsumer } from './purging/purges.consumer';
import { StaffMailConsumer } from './staff-mail/staff-mail.consumer';

@Module({
  controllers: [StaffMailConsumer, PurgesConsumer],
  providers: [
    Deliveries,
    Courier,
    Tombstones,
    { provide: Mailer, useFactory: createMailer, inject: [Environment] },
  ],
})
class NotificationModule {}

export const notification: ServiceDefinition = {
  name: 'notification',
  module: NotificationModule,
  migrations: [tombstonesMigration, ...migrations],
};
