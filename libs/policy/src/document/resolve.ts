import { pointerTo, type Fault } from '@moderato/text';
import type { z } from 'zod';
import { DEFAULT_PRESET, PRESET_NAMES, PRESETS } from '../presets/presets';
import { crossFaults } from './cross-checks';
import { notificationsSchema } from './notifications';
import { isRecord, mapValues, overlay, pick, type PolicyDocument } from './overlay';
import { policySchema, sectionSchema, type Policy } from './policy';

const SECTION_KEYS = Object.keys(sectionSchema.shape);
const MAIL_KEYS = Object.keys(notificationsSchema.omit({ mail: true }).shape);

export class PolicyError extends Error {
  constructor(readonly faults: Fault[]) {
    super(faults.map(({ pointer, detail }) => `${pointer}: ${detail}`).join('; '));
  }
}

/** Lays a document over its preset, and each section over that, or throws a `PolicyError` with every fault. */
export function resolvePolicy({ sections = {}, ...document }: PolicyDocument): Policy {
  const faults: Fault[] = [];
  const preset = document.preset ?? DEFAULT_PRESET;
  const site = overlay(presetNamed(preset, [], faults), { ...document, preset });
  const parsed = policySchema.safeParse({
    ...withChain(site, document, [], faults),
    sections: isRecord(sections)
      ? mapValues(sections, (section, type) =>
          isRecord(section) ? sectionOver(site, section, type, faults) : section,
        )
      : sections,
  });
  if (parsed.success) faults.push(...crossFaults(parsed.data));
  if (parsed.success && faults.length === 0) return parsed.data;
  throw new PolicyError(withoutRepeats([...faults, ...(parsed.error?.issues.flatMap(faultsOf) ?? [])]));
}

function presetNamed(name: unknown, path: string[], faults: Fault[]): PolicyDocument {
  const known = PRESET_NAMES.find((candidate) => candidate === name);
  if (known) return PRESETS[known];
  faults.push({
    pointer: pointerTo([...path, 'preset']),
    detail: `Expected one of ${PRESET_NAMES.join(', ')}`,
  });
  return {};
}

/** Only the keys that the section changes, so that a long word list is not stored again for each. */
function sectionOver(
  site: PolicyDocument,
  written: PolicyDocument,
  type: string,
  faults: Fault[],
): PolicyDocument {
  const { preset, ...section } = written;
  const path = ['sections', type];
  const base = preset === undefined ? site : freshStart(site, presetNamed(preset, path, faults));
  const changed = [...Object.keys(section), ...(preset === undefined ? [] : SECTION_KEYS)];
  if (changed.includes('filters')) changed.push('order');
  return pick(withChain(overlay(base, section), section, path, faults), changed);
}

/** A section with a preset of its own takes nothing from the site but who gets its mail, and what that cites. */
function freshStart(site: PolicyDocument, preset: PolicyDocument): PolicyDocument {
  const notifications = isRecord(site.notifications) ? pick(site.notifications, MAIL_KEYS) : {};
  return overlay(overlay(sectionSchema.parse({}), pick(preset, SECTION_KEYS)), { notifications });
}

/** Drops the filters that are set to null, and spells out each one's kind and the whole order. */
function withChain(
  merged: PolicyDocument,
  written: PolicyDocument,
  path: string[],
  faults: Fault[],
): PolicyDocument {
  const { filters = {}, order = [] } = merged;
  if (!isRecord(filters) || !Array.isArray(order)) return merged;
  const kept = Object.fromEntries(Object.entries(filters).filter(([, config]) => config !== null));
  const names = Object.keys(kept);
  const isKept = (name: unknown) => names.some((known) => known === name);
  (written.order ? order : []).forEach((name, at) => {
    const pointer = pointerTo([...path, 'order', at]);
    if (!isKept(name)) faults.push({ pointer, detail: 'Expected the name of one of the filters' });
  });
  return {
    ...merged,
    filters: mapValues(kept, (config, name) => (isRecord(config) ? { use: name, ...config } : config)),
    order: [...new Set<unknown>([...(order as unknown[]).filter(isKept), ...names])],
  };
}

export function faultsOf(issue: z.core.$ZodIssue): Fault[] {
  if (issue.code === 'unrecognized_keys') {
    return issue.keys.map((key) => ({ pointer: pointerTo([...issue.path, key]), detail: 'Unknown key' }));
  }
  const cause = issue.code === 'invalid_key' ? issue.issues[0] : issue;
  return [{ pointer: pointerTo(issue.path), detail: (cause ?? issue).message }];
}

/** A section inherits the site's faults, which need to be mended only once. */
function withoutRepeats(faults: Fault[]): Fault[] {
  const all = new Set(faults.map(({ pointer, detail }) => pointer + detail));
  return faults.filter(({ pointer, detail }) => {
    const inherited = /^\/sections\/[^/]*(\/.*)/.exec(pointer)?.[1];
    return inherited === undefined || !all.has(inherited + detail);
  });
}
