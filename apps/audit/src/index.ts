import { erasuresMigration, PRIVACY_CONTROLLERS, privacyProviders } from '@moderato/privacy';
import type { ServiceDefinition } from '@moderato/service';
import { Tombstones, tombstonesMigration } from '@moderato/tombstones';
import { Module } from '@nestjs/common';
import { activityMigration } from './activity/activity.migration';
import { ArchiveConsumer } from './archive/archive.consumer';
import { Archiver } from './archive/archiver';
import { Chains } from './archive/chains';
import { Eraser } from './archive/eraser';
import { backtestMigration, BacktestModule } from './backtest/backtest.module';
import { CatalogueController } from './catalogue/catalogue.controller';
import { AuditKeys } from './checkpoints/audit-keys';
import { Checkpoints } from './checkpoints/checkpoints';
import { CheckpointsController } from './checkpoints/checkpoints.controller';
import { DeadLetters } from './dead-letters/dead-letters';
import { DeadLettersConsumer } from './dead-letters/dead-letters.consumer';
import { DeadLettersController } from './dead-letters/dead-letters.controller';
import { ExaminingController } from './examining/examining.controller';
import { ExportController } from './export/export.controller';
import { Exporter } from './export/exporter';
import { Runs } from './export/runs';
import { migrations } from './migrations';
import { AuditData } from './privacy/audit-data';
import { Closer } from './privacy/closer';
import { ErasureRecords } from './privacy/erasure-records';
import { ErasuresController } from './privacy/erasures.controller';
import { KnownErasures } from './privacy/known-erasures';
import { privacyMigration } from './privacy/privacy.migration';
import { RecordsConsumer } from './privacy/records.consumer';
import { PurgesConsumer } from './purging/purges.consumer';
import { Rebuild } from './rebuilding/rebuild';
import { TimelineModule } from './timeline/timeline.module';
import { TransparencyModule } from './transparency/transparency.module';

export { backtestExport } from './backtest/offline';
export type {
  BacktestReport,
  ComparisonView,
  CoverageView,
  Report,
  ShadowReport,
} from './backtest/report/report';
export type { RunView } from './backtest/runs/run.dto';
export type { ErasureView } from './privacy/erasure.dto';
export type { Entry as TimelineEntry } from './timeline/timeline.dto';
export type { TransparencyView } from './transparency/figures';

@Module({
  imports: [BacktestModule, TimelineModule, TransparencyModule],
  controllers: [
    ArchiveConsumer,
    CheckpointsController,
    ExportController,
    ExaminingController,
    CatalogueController,
    DeadLettersConsumer,
    DeadLettersController,
    PurgesConsumer,
    ErasuresController,
    RecordsConsumer,
    ...PRIVACY_CONTROLLERS,
  ],
  providers: [
    Archiver,
    AuditKeys,
    Chains,
    Checkpoints,
    DeadLetters,
    Eraser,
    Exporter,
    Rebuild,
    Runs,
    Tombstones,
    Closer,
    ErasureRecords,
    KnownErasures,
    ...privacyProviders(AuditData),
  ],
})
class AuditModule {}

export const audit: ServiceDefinition = {
  name: 'audit',
  module: AuditModule,
  migrations: [
    tombstonesMigration,
    erasuresMigration,
    ...migrations,
    activityMigration,
    backtestMigration,
    privacyMigration,
  ],
};
