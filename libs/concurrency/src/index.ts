export { Batcher } from './batcher';
export { chunkBySize, latestBy } from './collections';
export { FreshCache } from './fresh-cache';
export { Loop, type LoopOptions } from './loop';
export { backoffMs, pause, within } from './waiting';
