import { Global, Module } from '@nestjs/common';
import { APP_GUARD } from '@nestjs/core';
import { AccessGuard } from './access/access.guard';
import { BearerTokens } from './access/bearer-tokens';
import { AnonymousTokens } from './commenters/anonymous-tokens';
import { MemberTokens } from './commenters/member-tokens';
import { DirectoryConsumer } from './directory/directory.consumer';
import { SiteDirectory } from './directory/site-directory';
import { SessionCookie } from './staff/session-cookie';
import { StaffDirectory } from './staff/staff-directory';
import { StaffDirectoryConsumer } from './staff/staff-directory.consumer';

const EXPORTED = [SiteDirectory, StaffDirectory, AnonymousTokens, SessionCookie];

/** Gives a service its own copy of the sites and their staff, and checks every request against it. */
@Global()
@Module({
  controllers: [DirectoryConsumer, StaffDirectoryConsumer],
  providers: [...EXPORTED, BearerTokens, MemberTokens, { provide: APP_GUARD, useClass: AccessGuard }],
  exports: EXPORTED,
})
export class TenancyModule {}
