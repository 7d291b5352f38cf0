export { isPurged, PURGE_LANE, recordPurged, Tombstones, tombstonesMigration } from './tombstones';
