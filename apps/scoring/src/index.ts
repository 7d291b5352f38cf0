import type { ServiceDefinition } from '@moderato/service';
import { Module } from '@nestjs/common';
import { migrations } from './migrations';
import { ReportsController } from './reports/reports.controller';
import { ScoringConsumer } from './scoring/scoring.consumer';

@Module({ controllers: [ScoringConsumer, ReportsController] })
class ScoringModule {}

export const scoring: ServiceDefinition = { name: 'scoring', module: ScoringModule, migrations };
