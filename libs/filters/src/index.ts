export { fingerprintOf, type Fingerprint } from './campaigns/fingerprint';
export type { Sighting, SightingQuery, Sightings } from './campaigns/sightings';
export { areAlike } from './campaigns/sketch';
export { NotDelivered, FilterFailure, type Label } from './chain/filter';
export { FilterKit } from './chain/filter-kit';
export { FiltersModule } from './chain/filters.module';
export { judge, type Judgement } from './chain/judge';
export { runChain, type ChainLink, type OnError } from './chain/run-chain';
export { MAX_LABELS_PER_CLASS, sampleOf, type Models } from './model/model.filter';
