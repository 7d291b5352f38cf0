export { NotDelivered, FilterFailure, type Label } from './chain/filter';
export { FilterKit } from './chain/filter-kit';
export { FiltersModule } from './chain/filters.module';
export { runChain, type ChainLink, type ChainResult } from './chain/run-chain';
