export { Access, CurrentActor, CurrentCaller, CurrentSite, type Caller } from './access/access';
export { directoryMigration } from './directory/directory.migration';
export { SiteDirectory, type Site } from './directory/site-directory';
export { API_KEY_PREFIX, generateKey, hashKey } from './secrets/keys';
export { generateOperatorToken, hashOperatorToken, matchesOperatorToken } from './secrets/operator-token';
export { TenancyModule } from './tenancy.module';
