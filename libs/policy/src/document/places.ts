import { pointerTo } from '@moderato/text';
import type { FilterConfig } from '../filters/filter-config';
import type { Policy, Section } from './policy';

interface Place<Value> {
  pointer: string;
  value: Value;
}

function sectionsOf(policy: Policy): [path: string[], section: Partial<Section>][] {
  const sections = Object.entries(policy.sections);
  return [
    [[], policy],
    ...sections.map(([type, section]): [string[], Partial<Section>] => [['sections', type], section]),
  ];
}

/** Every filter of the site and its sections, with where it stands. */
export function filtersIn(policy: Policy): Place<FilterConfig>[] {
  return sectionsOf(policy).flatMap(([path, { filters = {} }]) =>
    Object.entries(filters).map(([name, value]) => ({
      pointer: pointerTo([...path, 'filters', name]),
      value,
    })),
  );
}

/** Every form field that a plugin adds, with where it stands. */
export function fieldsIn(policy: Policy): Place<Section['form']['fields'][number]>[] {
  return sectionsOf(policy).flatMap(([path, { form }]) =>
    (form?.fields ?? []).map((value, at) => ({ pointer: pointerTo([...path, 'form', 'fields', at]), value })),
  );
}
