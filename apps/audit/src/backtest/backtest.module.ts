import { sqlMigration } from '@moderato/database';
import { FiltersModule } from '@moderato/filters';
import { PolicyBodies } from '@moderato/http';
import { Module } from '@nestjs/common';
import { BacktestsController } from './backtests.controller';
import { ArchivedHistory } from './history/archived-history';
import { RunStore } from './runs/run-store';
import { Runner } from './runs/runner';
import { ShadowReportsController } from './shadow/shadow-reports.controller';

@Module({
  imports: [FiltersModule],
  controllers: [BacktestsController, ShadowReportsController],
  providers: [ArchivedHistory, PolicyBodies, Runner, RunStore],
})
export class BacktestModule {}

export const backtestMigration = sqlMigration(
  'Backtests',
  '2026-12-19T02:01Z',
  `CREATE TABLE backtests (
     id uuid PRIMARY KEY,
     site text NOT NULL,
     kind text NOT NULL,
     status text NOT NULL DEFAULT 'queued',
     done integer NOT NULL DEFAULT 0,
     total integer,
     report json,
     error text,
     started_at timestamptz NOT NULL DEFAULT now(),
     seen_at timestamptz NOT NULL DEFAULT now()
   )`,
);
