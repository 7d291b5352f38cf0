import { characterCount, entriesOf, linesOf, listedDomain, MAX_HOST_LENGTH, type List } from '@moderato/text';
import { RE2JS, RE2JSException } from 're2js';
import { z } from 'zod';

const MAX_ENTRIES = 100_000;
const MAX_TERM_LENGTH = 100;
const MAX_PATTERNS = 25;
const MAX_PATTERN_LENGTH = 200;
/** Matching time grows with the text's length times this size, and `x{500}` alone is 500. */
const MAX_INSTRUCTIONS = 500;
/** To ignore case, the compiler visits every character of a range such as `a-z`. */
const MAX_RANGE = 1000;
const RANGE = /(?=(\\x\{[\da-f]+\}|[^])-\\?(x\{[\da-f]+\}|[^]))/giu;
const MAX_FAULTS = 20;

interface Limits {
  entries: number;
  length: number;
  faultOf?: (entry: string) => string | undefined;
}

function list({ entries, length, faultOf }: Limits) {
  const limits = `At most ${entries.toLocaleString('en')} entries`;
  return z
    .union([z.array(z.string()), z.string()], { error: 'Expected a list of strings, or one string of lines' })
    .superRefine((written, context) => {
      const refuse = (message: string, path: number[] = []) =>
        context.addIssue({ code: 'custom', message, path });
      if (entriesOf(written).length > entries) {
        refuse(`${limits} are allowed`);
        return;
      }
      let faults = 0;
      for (const [at, line] of linesOf(written).entries()) {
        if (line === '') continue;
        const fault =
          characterCount(line) > length ? `Must be at most ${length} characters` : faultOf?.(line);
        if (fault === undefined) continue;
        if (typeof written === 'string') refuse(`Line ${at + 1}: ${fault}`);
        else refuse(fault, [at]);
        if (++faults === MAX_FAULTS) return;
      }
    })
    .describe(`${limits} of ${length} characters: a list, or one string with an entry on each line.`);
}

export const termList = list({ entries: MAX_ENTRIES, length: MAX_TERM_LENGTH }).default([]);

export const domainList = list({
  entries: MAX_ENTRIES,
  length: MAX_HOST_LENGTH,
  faultOf: (entry) =>
    listedDomain(entry) ? undefined : 'Expected a domain such as example.com, with no scheme or path',
}).default([]);

export const patternList = list({ entries: MAX_PATTERNS, length: MAX_PATTERN_LENGTH, faultOf: patternFault })
  .refine((patterns) => instructionsIn(patterns) <= MAX_INSTRUCTIONS, {
    error: `Together these patterns compile to more than ${MAX_INSTRUCTIONS} instructions`,
    when: ({ issues }) => issues.length === 0,
  })
  .default([]);

function patternFault(source: string): string | undefined {
  if (source.includes('[') && widestRangeIn(source) > MAX_RANGE) {
    return `A range must span at most ${MAX_RANGE} characters; use a class such as \\p{Han}`;
  }
  try {
    const pattern = RE2JS.compile(source, RE2JS.CASE_INSENSITIVE);
    if (pattern.programSize() > MAX_INSTRUCTIONS)
      return `Compiles to more than ${MAX_INSTRUCTIONS} instructions`;
    return pattern.test('') ? 'Must not match an empty text' : undefined;
  } catch (error) {
    if (error instanceof RE2JSException)
      return `Not an RE2 pattern: ${error.message.replace('error parsing regexp: ', '')}`;
    throw error;
  }
}

function widestRangeIn(source: string): number {
  const codeOf = (end = '') =>
    end.length > 2 ? parseInt(end.slice(end.indexOf('{') + 1), 16) : (end.codePointAt(0) ?? 0);
  // The brace that closes an escape starts no range of its own.
  const ranges = [...source.matchAll(RANGE)].filter(
    ({ index }) => !/\\x\{[\da-f]+$/i.test(source.slice(0, index)),
  );
  return Math.max(0, ...ranges.map(([, first, last]) => codeOf(last) - codeOf(first)));
}

export function instructionsIn(patterns: List): number {
  return entriesOf(patterns).reduce(
    (sum, source) => sum + RE2JS.compile(source, RE2JS.CASE_INSENSITIVE).programSize(),
    0,
  );
}
