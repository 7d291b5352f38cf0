import { erasuresMigration, PRIVACY_CONTROLLERS, privacyProviders } from '@moderato/privacy';
import type { ServiceDefinition } from '@moderato/service';
import { BrowserAccess } from '@moderato/tenancy';
import { Tombstones, tombstonesMigration } from '@moderato/tombstones';
import { Module } from '@nestjs/common';
import { AppealEntity } from './appeals/appeal.entity';
import { Appeals } from './appeals/appeals';
import { AppealsController } from './appeals/appeals.controller';
import { Filing } from './appeals/filing';
import { Grounds } from './appeals/grounds';
import { OwnAppealsController } from './appeals/own-appeals.controller';
import { Resolving } from './appeals/resolving';
import { BanEntity } from './bans/ban.entity';
import { Bans } from './bans/bans';
import { BansController } from './bans/bans.controller';
import { PurgesConsumer } from './contacts/purges.consumer';
import { DecisionsConsumer } from './decisions/decisions.consumer';
import { RecentDecisions } from './decisions/recent-decisions';
import { migrations } from './migrations';
import { BanData } from './privacy/ban-data';
import { StrikesController } from './strikes/strikes.controller';

@Module({
  controllers: [
    BansController,
    StrikesController,
    OwnAppealsController,
    AppealsController,
    DecisionsConsumer,
    PurgesConsumer,
    ...PRIVACY_CONTROLLERS,
  ],
  providers: [
    Bans,
    Appeals,
    Filing,
    Grounds,
    Resolving,
    RecentDecisions,
    BrowserAccess,
    Tombstones,
    ...privacyProviders(BanData),
  ],
})
class BanModule {}

export const ban: ServiceDefinition = {
  name: 'ban',
  module: BanModule,
  migrations: [tombstonesMigration, erasuresMigration, ...migrations],
  entities: [BanEntity, AppealEntity],
};
