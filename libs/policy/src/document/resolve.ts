import { pointerTo, type Fault } from '@moderato/text';
import type { z } from 'zod';
import { policySchema, type Policy } from './policy';
import { DEFAULT_PRESET, PRESET_NAMES, PRESETS } from './presets';

/** A policy as its author wrote it: a preset, and the keys that differ from it. */
export type PolicyDocument = Record<string, unknown>;

export class PolicyError extends Error {
  constructor(readonly faults: Fault[]) {
    super(faults.map(({ pointer, detail }) => `${pointer}: ${detail}`).join('; '));
  }
}

/** Lays a document over its preset, or throws a `PolicyError` with every fault. */
export function resolvePolicy(document: PolicyDocument): Policy {
  const preset = PRESET_NAMES.find((name) => name === (document.preset ?? DEFAULT_PRESET));
  if (!preset) {
    throw new PolicyError([{ pointer: '/preset', detail: `Expected one of ${PRESET_NAMES.join(', ')}` }]);
  }
  const parsed = policySchema.safeParse(overlay(PRESETS[preset], { ...document, preset }));
  if (!parsed.success) throw new PolicyError(parsed.error.issues.flatMap(faultsOf));
  return parsed.data;
}

/** Objects merge key by key. A list replaces the preset's list, because its order matters. */
function overlay(base: unknown, changes: unknown): unknown {
  if (!isRecord(base) || !isRecord(changes)) return changes;
  const changed = Object.entries(changes).map(([key, value]) => [key, overlay(base[key], value)]);
  return { ...base, ...Object.fromEntries(changed) };
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function faultsOf(issue: z.core.$ZodIssue): Fault[] {
  if (issue.code !== 'unrecognized_keys') return [{ pointer: pointerTo(issue.path), detail: issue.message }];
  return issue.keys.map((key) => ({ pointer: pointerTo([...issue.path, key]), detail: 'Unknown key' }));
}
