import { Global, Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access/access.guard';
import { AnonymousTokens } from './commenters/anonymous-tokens';
import { DirectoryConsumer } from './directory/directory.consumer';
import { SiteDirectory } from './directory/site-directory';

/** Gives a service its own copy of the sites, and checks every request against it. */
@Global()
@Module({
  controllers: [DirectoryConsumer],
  providers: [SiteDirectory, AnonymousTokens, { provide: APP_GUARD, useClass: AccessGuard }],
  exports: [SiteDirectory, AnonymousTokens],
})
export class TenancyModule {}
