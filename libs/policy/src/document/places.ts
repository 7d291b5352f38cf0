import { pointerTo } from '@moderato/text';
import type { FilterConfig } from '../filters/filter-config';
import type { Policy, Section } from './policy';

interface Place<Value> {
  path: string[];
  pointer: string;
  value: Value;
}

type PlacedSection = [path: string[], section: Partial<Section>];

const placed = <Value>(path: string[], value: Value): Place<Value> => ({
  path,
  pointer: pointerTo(path),
  value,
});

/** The site's own rules, then what each section changes. */
export function sectionsOf(policy: Policy): PlacedSection[] {
  const sections = Object.entries(policy.sections);
  return [[[], policy], ...sections.map(([type, section]): PlacedSection => [['sections', type], section])];
}

/** Every filter of the site and its sections, with where it stands. */
export function filtersIn(policy: Policy): Place<FilterConfig>[] {
  return sectionsOf(policy).flatMap(([path, { filters = {} }]) =>
    Object.entries(filters).map(([name, config]) => placed([...path, 'filters', name], config)),
  );
}

/** Every form field that a plugin adds, with where it stands. */
export function fieldsIn(policy: Policy): Place<Section['form']['fields'][number]>[] {
  return sectionsOf(policy).flatMap(([path, { form }]) =>
    (form?.fields ?? []).map((field, at) => placed([...path, 'form', 'fields', String(at)], field)),
  );
}
