import type { ServiceDefinition } from '@moderato/service';
import { Module } from '@nestjs/common';
import { BanEntity } from './bans/ban.entity';
import { Bans } from './bans/bans';
import { BansController } from './bans/bans.controller';
import { migrations } from './migrations';

@Module({ controllers: [BansController], providers: [Bans] })
class BanModule {}

export const ban: ServiceDefinition = { name: 'ban', module: BanModule, migrations, entities: [BanEntity] };
