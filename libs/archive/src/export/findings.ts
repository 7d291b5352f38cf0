import { z } from 'zod';
import { eventOf } from '../chain/entry';
import type { EntryLine } from './format';

const MAX_FINDINGS = 100;
const MAX_NAME_LENGTH = 100;

/** Which event a finding is about. */
export const placeSchema = z.object({
  entry: z.number().nullable().describe('Its number in the chain.'),
  event: z.object({ id: z.string(), type: z.string(), subject: z.string() }).nullable(),
  line: z.int().optional().describe('In a file.'),
});

export type Place = z.infer<typeof placeSchema>;

export const NOWHERE: Place = { entry: null, event: null };

export function placeOf(entry: EntryLine): Place {
  const { id, type, subject } = eventOf(entry) ?? entry;
  const short = (name: string) => name.slice(0, MAX_NAME_LENGTH);
  return {
    entry: entry.number,
    event: { id: short(id), type: short(type), subject: short(subject) },
    ...(entry.line !== undefined && { line: entry.line }),
  };
}

/** Counts every finding, and lists the first of each kind, so that a flood of one hides no other. */
export class Findings<Finding extends Place & { kind: string }> {
  private readonly listed: Finding[] = [];
  private readonly counts = new Map<string, number>();

  add(finding: Finding): void {
    const count = this.counts.get(finding.kind) ?? 0;
    this.counts.set(finding.kind, count + 1);
    if (count < MAX_FINDINGS) this.listed.push(finding);
  }

  summary(): { ok: boolean; finding_counts: Record<string, number>; findings: Finding[] } {
    const orderOf = ({ entry }: Finding) => entry ?? Number.MAX_VALUE;
    return {
      ok: this.counts.size === 0,
      finding_counts: Object.fromEntries(this.counts),
      findings: this.listed.toSorted((one, other) => orderOf(one) - orderOf(other)),
    };
  }
}

export function findingsShape<Finding extends z.ZodType>(finding: Finding) {
  return {
    ok: z.boolean().describe('Whether nothing was found.'),
    finding_counts: z.record(z.string(), z.int()).describe('By kind.'),
    findings: z.array(finding).describe(`The first ${MAX_FINDINGS} of each kind.`),
  };
}
