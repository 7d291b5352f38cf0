import { FiltersModule } from '@moderato/filters';
import { PolicyBodies } from '@moderato/http';
import { erasuresMigration, PRIVACY_CONTROLLERS, privacyProviders } from '@moderato/privacy';
import { SecretBox } from '@moderato/secrets';
import type { ServiceDefinition } from '@moderato/service';
import { Environment } from '@moderato/settings';
import { tombstonesMigration } from '@moderato/tombstones';
import { Module } from '@nestjs/common';
import { AccountChanges } from './accounts/account-changes';
import { Accounts } from './accounts/accounts';
import { AccountsController } from './accounts/accounts.controller';
import { OwnAccount } from './accounts/own-account';
import { OwnAccountController } from './accounts/own-account.controller';
import { Passwords } from './accounts/passwords';
import { Declarations } from './declarations/declarations';
import { DeclarationsController } from './declarations/declarations.controller';
import { CallerController } from './installation/caller.controller';
import { Invitations } from './invitations/invitations';
import { InvitationsController } from './invitations/invitations.controller';
import { Joining } from './invitations/joining';
import { JoiningController } from './invitations/joining.controller';
import { KeyEntity } from './keys/key.entity';
import { Keys } from './keys/keys';
import { KeysController } from './keys/keys.controller';
import { migrations } from './migrations';
import { Policies } from './policies/policies';
import { PoliciesController } from './policies/policies.controller';
import { PolicyVersionEntity } from './policies/policy-version.entity';
import { SchemaController } from './policies/schema.controller';
import { SectionsController } from './policies/sections.controller';
import { SitesData } from './privacy/sites-data';
import { SiteChanges } from './registry/site-changes';
import { SiteRegistry } from './registry/site-registry';
import { SiteEntity } from './registry/site.entity';
import { SitesController } from './registry/sites.controller';
import { Sessions } from './sessions/sessions';
import { SessionsController } from './sessions/sessions.controller';
import { Attempts } from './sign-in/attempts';
import { Devices } from './sign-in/device';
import { Entrance } from './sign-in/entrance';
import { Recovery } from './sign-in/recovery';
import { SignIn } from './sign-in/sign-in';
import { SignInLinksController } from './sign-in/sign-in-links.controller';
import { SignInController } from './sign-in/sign-in.controller';
import { Staff } from './staff/staff';
import { StaffController } from './staff/staff.controller';

@Module({
  imports: [FiltersModule],
  controllers: [
    SitesController,
    DeclarationsController,
    KeysController,
    PoliciesController,
    SectionsController,
    SchemaController,
    CallerController,
    AccountsController,
    OwnAccountController,
    InvitationsController,
    JoiningController,
    SessionsController,
    SignInLinksController,
    SignInController,
    StaffController,
    ...PRIVACY_CONTROLLERS,
  ],
  providers: [
    SiteRegistry,
    Declarations,
    SiteChanges,
    Keys,
    Policies,
    PolicyBodies,
    AccountChanges,
    Accounts,
    OwnAccount,
    Passwords,
    Invitations,
    Joining,
    Sessions,
    Attempts,
    Devices,
    Entrance,
    Recovery,
    SignIn,
    Staff,
    {
      provide: SecretBox,
      inject: [Environment],
      useFactory: (environment: Environment) => new SecretBox(environment),
    },
    ...privacyProviders(SitesData),
  ],
})
class SitesModule {}

export const sites: ServiceDefinition = {
  name: 'sites',
  module: SitesModule,
  migrations: [tombstonesMigration, erasuresMigration, ...migrations],
  entities: [SiteEntity, KeyEntity, PolicyVersionEntity],
};
