import { FiltersModule } from '@moderato/filters';
import { erasuresMigration, PRIVACY_CONTROLLERS, privacyProviders } from '@moderato/privacy';
import type { ServiceDefinition } from '@moderato/service';
import { Tombstones, tombstonesMigration } from '@moderato/tombstones';
import { Module } from '@nestjs/common';
import { SharedSightings } from './campaigns/shared-sightings';
import { DryRun } from './dry-run/dry-run';
import { DryRunController } from './dry-run/dry-run.controller';
import { FeedbackSender } from './feedback/feedback-sender';
import { RulingsConsumer } from './feedback/rulings.consumer';
import { ImportsConsumer } from './imports/imports.consumer';
import { KeyCheckController } from './key-check/key-check.controller';
import { Labels } from './learning/labels';
import { ModelController } from './learning/model.controller';
import { SiteModels } from './learning/site-models';
import { Trainer } from './learning/trainer';
import { migrations } from './migrations';
import { ScoringData } from './privacy/scoring-data';
import { PurgesConsumer } from './purging/purges.consumer';
import { ReportsController } from './reports/reports.controller';
import { Chains } from './scoring/chains';
import { Scorer } from './scoring/scorer';
import { ScoringConsumer } from './scoring/scoring.consumer';
import { SlowJobs } from './slow-lane/slow-jobs';
import { SlowLane } from './slow-lane/slow-lane';
import { StatisticsController } from './statistics/statistics.controller';

@Module({
  imports: [FiltersModule],
  controllers: [
    ...[ScoringConsumer, RulingsConsumer, ImportsConsumer, PurgesConsumer],
    ...[ReportsController, StatisticsController, KeyCheckController, DryRunController, ModelController],
    ...PRIVACY_CONTROLLERS,
  ],
  providers: [
    ...[Scorer, Chains, SlowJobs, SlowLane, FeedbackSender, DryRun, Tombstones],
    ...[Labels, Trainer, SiteModels, SharedSightings],
    ...privacyProviders(ScoringData),
  ],
})
class ScoringModule {}

export const scoring: ServiceDefinition = {
  name: 'scoring',
  module: ScoringModule,
  migrations: [tombstonesMigration, erasuresMigration, ...migrations],
};
