import { banListMigration, BanListModule } from '@moderato/ban-list';
import type { ServiceDefinition } from '@moderato/service';
import { Module } from '@nestjs/common';
import { DecidingConsumer } from './deciding/deciding.consumer';
import { migrations } from './migrations';
import { Queue } from './queue/queue';
import { QueueController } from './queue/queue.controller';
import { Rulings } from './rulings/rulings';
import { RulingsController } from './rulings/rulings.controller';

@Module({
  imports: [BanListModule],
  controllers: [DecidingConsumer, QueueController, RulingsController],
  providers: [Queue, Rulings],
})
class DecisionModule {}

export const decision: ServiceDefinition = {
  name: 'decision',
  module: DecisionModule,
  migrations: [banListMigration, ...migrations],
};
