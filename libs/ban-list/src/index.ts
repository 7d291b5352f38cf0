export { BanList, type KnownBan, type Suspect } from './ban-list';
export { banListMigration } from './ban-list.migration';
export { BanListModule } from './ban-list.module';
