import { pointerTo, type Fault } from '@moderato/text';
import { instructionsIn } from '../filters/text-lists';
import { needsOf } from '../rules/expression';
import { filtersIn, sectionsOf } from './places';
import type { Policy, Section } from './policy';

/** Patterns run on a thread that other sites share, and at worst each instruction visits each character. */
const MAX_INSTRUCTIONS = 1000;

/** Faults that no one part of a policy shows by itself. */
export function crossFaults(policy: Policy): Fault[] {
  // A rule for the whole site may ask about a filter that only a section has.
  const filterNames = new Set(filtersIn(policy).map(({ path }) => path.at(-1)));
  return sectionsOf(policy).flatMap(([path, { rules = [], filters = {} }]) => {
    const needs = rules.map(({ when }) => needsOf(when));
    const unknownReports = needs.flatMap(({ reports }, at) =>
      reports
        .filter((name) => !filterNames.has(name))
        .map((name) => ({
          pointer: pointerTo([...path, 'rules', at, 'when']),
          detail: `There is no filter named ${name}`,
        })),
    );
    return [
      ...unknownReports,
      ...overBudget(
        [...path, 'rules'],
        needs.map(({ instructions }) => instructions),
      ),
      ...overBudget([...path, 'filters'], wordPatternSizes(filters)),
    ];
  });
}

function wordPatternSizes(filters: Section['filters']): number[] {
  const lists = Object.values(filters).flatMap((config) =>
    config.use === 'words' ? [config.mask, config.hold, config.spam] : [],
  );
  return lists.map(({ patterns }) => instructionsIn(patterns));
}

function overBudget(path: string[], sizes: number[]): Fault[] {
  const total = sizes.reduce((sum, size) => sum + size, 0);
  const detail = `Together their patterns compile to ${total} instructions, and the limit is ${MAX_INSTRUCTIONS}`;
  return total > MAX_INSTRUCTIONS ? [{ pointer: pointerTo(path), detail }] : [];
}
