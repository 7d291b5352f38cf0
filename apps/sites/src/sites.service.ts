import { FiltersModule } from '@moderato/filters';
import { PolicyBodies } from '@moderato/http';
import { SecretBox } from '@moderato/secrets';
import type { ServiceDefinition } from '@moderato/service';
import { Environment } from '@moderato/settings';
import { Module } from '@nestjs/common';
import { CallerController } from './installation/caller.controller';
import { KeyEntity } from './keys/key.entity';
import { Keys } from './keys/keys';
import { KeysController } from './keys/keys.controller';
import { migrations } from './migrations';
import { Policies } from './policies/policies';
import { PoliciesController } from './policies/policies.controller';
import { PolicyVersionEntity } from './policies/policy-version.entity';
import { SchemaController } from './policies/schema.controller';
import { SectionsController } from './policies/sections.controller';
import { SiteChanges } from './registry/site-changes';
import { SiteRegistry } from './registry/site-registry';
import { SiteEntity } from './registry/site.entity';
import { SitesController } from './registry/sites.controller';

@Module({
  imports: [FiltersModule],
  controllers: [
    SitesController,
    KeysController,
    PoliciesController,
    SectionsController,
    SchemaController,
    CallerController,
  ],
  providers: [
    SiteRegistry,
    SiteChanges,
    Keys,
    Policies,
    PolicyBodies,
    {
      provide: SecretBox,
      inject: [Environment],
      useFactory: (environment: Environment) => new SecretBox(environment),
    },
  ],
})
class SitesModule {}

export const sites: ServiceDefinition = {
  name: 'sites',
  module: SitesModule,
  migrations,
  entities: [SiteEntity, KeyEntity, PolicyVersionEntity],
};
