import { asList, asMapping, asText, valueAt } from '../draft/document';
import type { Draft } from '../draft/draft';

export interface Link {
  name: string;
  kind: string;
  isEnabled: boolean;
}

export const KINDS: Record<string, string | undefined> = {
  model: 'The spam model, which learns from your rulings',
  campaigns: 'One text or domain from many directions',
  links: 'How many links, and to where',
  words: 'Words to mask, to hold or to call spam',
  heuristics: 'Five signs of spam, such as capitals and keywords',
  trusted_authors: 'Ends the chain for authors whom you trust',
  akismet: 'Asks Akismet',
  defensio: 'Asks a Defensio server',
  dnsbl: 'Looks the address up in DNS blocklists',
  http: 'Asks your own classifier',
  plugin: 'A module that the operator has loaded',
};

/** The draft's filters as they would run. Worked out here, so that the list follows a click at once. */
export function chainOf({ document, inherited }: Draft): Link[] {
  const filters = { ...asMapping(inherited.filters), ...asMapping(document?.filters) };
  const names = [...asList(document?.order ?? inherited.order).map(String), ...Object.keys(filters)];
  return [...new Set(names)]
    .filter((name) => valueAt(filters, [name]))
    .map((name) => ({
      name,
      kind: asText(valueAt(filters, [name, 'use'])) || name,
      isEnabled: valueAt(filters, [name, 'enabled']) !== false,
    }));
}

/** Gives the new filter's name. */
export function addFilter(draft: Draft, kind: string): string {
  const taken = chainOf(draft).map(({ name }) => name);
  let name = kind;
  for (let number = 2; taken.includes(name); number++) name = `${kind}_${number}`;
  if (valueAt(draft.inherited, ['filters', name])) draft.unset(['filters', name]);
  else draft.set(['filters', name], { use: kind });
  return name;
}

export function removeFilter({ document, inherited, set, unset }: Draft, name: string): void {
  const order = asList(document?.order);
  if (order.includes(name)) unset(['order', order.indexOf(name)]);
  if (valueAt(inherited, ['filters', name])) set(['filters', name], null);
  else unset(['filters', name]);
}
