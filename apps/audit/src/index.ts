import type { ServiceDefinition } from '@moderato/service';
import { Tombstones, tombstonesMigration } from '@moderato/tombstones';
import { Module } from '@nestjs/common';
import { ArchiveConsumer } from './archive/archive.consumer';
import { DeadLetters } from './dead-letters/dead-letters';
import { DeadLettersConsumer } from './dead-letters/dead-letters.consumer';
import { DeadLettersController } from './dead-letters/dead-letters.controller';
import { migrations } from './migrations';
import { PurgesConsumer } from './purging/purges.consumer';
import { TimelineController } from './timeline/timeline.controller';

@Module({
  controllers: [
    ArchiveConsumer,
    TimelineController,
    DeadLettersConsumer,
    DeadLettersController,
    PurgesConsumer,
  ],
  providers: [DeadLetters, Tombstones],
})
class AuditModule {}

export const audit: ServiceDefinition = {
  name: 'audit',
  module: AuditModule,
  migrations: [tombstonesMigration, ...migrations],
};
