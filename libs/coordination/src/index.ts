export { Coordination, type Allowance } from './coordination';
export { MemoryCoordination } from './memory-coordination';
export { RedisCoordination } from './redis-coordination';
