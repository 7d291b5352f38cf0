import { banListMigration, BanListModule } from '@moderato/ban-list';
import { FormPosts } from '@moderato/http';
import { MailLinks } from '@moderato/mail-links';
import { erasuresMigration, PRIVACY_CONTROLLERS, privacyProviders } from '@moderato/privacy';
import type { ServiceDefinition } from '@moderato/service';
import { tombstonesMigration } from '@moderato/tombstones';
import { Module } from '@nestjs/common';
import { AppealsConsumer } from './appeals/appeals.consumer';
import { AuthorRecords } from './authors/author-records';
import { AuthorsController } from './authors/authors.controller';
import { BulkActions } from './bulk/bulk-actions';
import { BulkController } from './bulk/bulk.controller';
import { Cases } from './cases/cases';
import { ClaimsController } from './claims/claims.controller';
import { ContextController } from './context/context.controller';
import { DecidingConsumer } from './deciding/deciding.consumer';
import { DeletionsConsumer } from './deletions/deletions.consumer';
import { ImportsConsumer } from './imports/imports.consumer';
import { LabelsConsumer } from './labels/labels.consumer';
import { MailLinksController } from './mail-links/mail-links.controller';
import { migrations } from './migrations';
import { DecisionData } from './privacy/decision-data';
import { PurgeSchedule } from './purging/purge-schedule';
import { PurgeController } from './purging/purge.controller';
import { Purger } from './purging/purger';
import { Queue } from './queue/queue';
import { QueueController } from './queue/queue.controller';
import { RemovalsConsumer } from './removals/removals.consumer';
import { Remover } from './removals/remover';
import { ReportsConsumer } from './reports/reports.consumer';
import { ReportsController } from './reports/reports.controller';
import { Rulings } from './rulings/rulings';
import { RulingsController } from './rulings/rulings.controller';
import { Indexer } from './search/indexer';
import { TextSearch } from './search/text-search';
import { Siblings } from './siblings/siblings';
import { SiblingsController } from './siblings/siblings.controller';
import { CountsController } from './tallies/counts.controller';
import { WaitsController } from './tallies/waits.controller';
import { Tallies } from './tallies/tallies';

@Module({
  imports: [BanListModule],
  controllers: [
    ...[
      DecidingConsumer,
      ReportsConsumer,
      DeletionsConsumer,
      RemovalsConsumer,
      AppealsConsumer,
      LabelsConsumer,
    ],
    ...[QueueController, CountsController, WaitsController, ContextController, AuthorsController],
    ...[RulingsController, BulkController, ClaimsController, ReportsController, SiblingsController],
    ...[ImportsConsumer, PurgeController, MailLinksController],
    ...PRIVACY_CONTROLLERS,
  ],
  providers: [
    ...[Cases, AuthorRecords, Rulings, BulkActions, Siblings, Remover, Purger, PurgeSchedule],
    ...[Queue, Tallies, TextSearch, Indexer, MailLinks, FormPosts],
    ...privacyProviders(DecisionData),
  ],
})
class DecisionModule {}

export const decision: ServiceDefinition = {
  name: 'decision',
  module: DecisionModule,
  migrations: [banListMigration, tombstonesMigration, erasuresMigration, ...migrations],
};
