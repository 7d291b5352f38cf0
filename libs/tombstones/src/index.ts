export { idsOf, isErased, recordErased, withoutErased } from './erased';
export { isPurged, PURGE_LANE, recordPurged, Tombstones, tombstonesMigration } from './tombstones';
