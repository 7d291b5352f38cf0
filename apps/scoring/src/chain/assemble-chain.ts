import type { Policy } from '@moderato/policy';
import { heuristicsFilter } from '../filters/heuristics/heuristics.filter';
import type { ChainLink } from './run-chain';

const FILTERS = { heuristics: heuristicsFilter };

const assembled = new WeakMap<Policy, ChainLink[]>();

/** A policy's filters, built once for as long as that version is in use. */
export function chainOf(policy: Policy): ChainLink[] {
  const chain =
    assembled.get(policy) ??
    policy.filters.map((config) => ({ ...config, name: config.use, filter: FILTERS[config.use](config) }));
  assembled.set(policy, chain);
  return chain;
}
