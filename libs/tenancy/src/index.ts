export { Access, ADMINS, AUDITORS, MODERATORS, STAFF, type Caller } from './access/access';
export type { AuthorizedRequest } from './access/access';
export { CurrentActor, CurrentCaller, CurrentSession, CurrentSite, CurrentSlugs } from './access/current';
export { forbidden, unauthorized } from './access/refusals';
export { kindOfToken } from './access/token-kinds';
export { BrowserAccess } from './browser/browser-access';
export { requireAllowedOrigin } from './browser/origins';
export { commenterOf, CurrentCommenter, OnBehalf, TakesActingUser } from './commenters/acting-commenter';
export { AnonymousTokens } from './commenters/anonymous-tokens';
export type { Commenter } from './commenters/commenter';
export { directoryMigration } from './directory/directory.migration';
export { SiteDirectory, type Site } from './directory/site-directory';
export { generateKey, hashKey } from './secrets/keys';
export { generateOperatorToken, hashOperatorToken, matchesOperatorToken } from './secrets/operator-token';
export { SessionCookie } from './staff/session-cookie';
export {
  StaffDirectory,
  type StaffAccount,
  type StaffMember,
  type StaffSession,
} from './staff/staff-directory';
export { TenancyModule } from './tenancy.module';
