import { banListMigration, BanListModule } from '@moderato/ban-list';
import { FormPosts } from '@moderato/http';
import { MailLinks } from '@moderato/mail-links';
import type { ServiceDefinition } from '@moderato/service';
import { tombstonesMigration } from '@moderato/tombstones';
import { Module } from '@nestjs/common';
import { AuthorHistory } from './authors/author-history';
import { DecidingConsumer } from './deciding/deciding.consumer';
import { MailLinksController } from './mail-links/mail-links.controller';
import { migrations } from './migrations';
import { PurgeSchedule } from './purging/purge-schedule';
import { PurgeController } from './purging/purge.controller';
import { Purger } from './purging/purger';
import { Queue } from './queue/queue';
import { QueueController } from './queue/queue.controller';
import { Rulings } from './rulings/rulings';
import { RulingsController } from './rulings/rulings.controller';
import { Siblings } from './siblings/siblings';
import { SiblingsController } from './siblings/siblings.controller';

@Module({
  imports: [BanListModule],
  controllers: [
    DecidingConsumer,
    QueueController,
    RulingsController,
    SiblingsController,
    PurgeController,
    MailLinksController,
  ],
  providers: [AuthorHistory, Queue, Rulings, Siblings, Purger, PurgeSchedule, MailLinks, FormPosts],
})
class DecisionModule {}

export const decision: ServiceDefinition = {
  name: 'decision',
  module: DecisionModule,
  migrations: [banListMigration, tombstonesMigration, ...migrations],
};
