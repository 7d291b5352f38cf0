export { BanList, type KnownBan } from './ban-list';
export { banListMigration } from './ban-list.migration';
export { BanListModule } from './ban-list.module';
export { normalizeEmail, normalizeSuspect, type Suspect } from './suspect';
