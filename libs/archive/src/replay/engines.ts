import { ENGINE_VERSION } from '@moderato/policy';
import { currentEngine } from './current-engine';
import type { Engine } from './engine';

/**
 * Every engine that has decided, by its version. Before `ENGINE_VERSION` is raised, the present one is copied
 * here with what it takes from the policy library. The recorded stream fails until it is.
 */
export const ENGINES: ReadonlyMap<unknown, Engine> = new Map([[ENGINE_VERSION, currentEngine]]);
