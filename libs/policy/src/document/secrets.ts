import type { Fault } from '@moderato/text';
import { destinationOf, type FilterConfig } from '../filters/filter-config';
import { isRecord, mapValues, type PolicyDocument } from './overlay';
import { filtersIn } from './places';
import type { Policy } from './policy';
import { PolicyError } from './resolve';

/** Stands for a secret in every answer. Sent back, it means "as it is". */
export const SECRET_PLACEHOLDER = '[secret]';

type Change = (secret: string, field: string) => string;

/** A document or a policy, with the placeholder for each secret. */
export function redactSecrets<Document extends PolicyDocument>(document: Document): Document {
  const { filters, sections } = document;
  const inEach = (record: PolicyDocument, change: (value: PolicyDocument) => PolicyDocument) =>
    mapValues(record, (value) => (isRecord(value) ? change(value) : value));
  return {
    ...document,
    ...(isRecord(filters) && {
      filters: inEach(filters, (config) => changeSecrets(config, () => SECRET_PLACEHOLDER)),
    }),
    ...(isRecord(sections) && { sections: inEach(sections, redactSecrets) }),
  };
}

/**
 * Seals each new secret, and fills in each placeholder from the policy before. A secret is kept only for
 * the address that it was given for, or whoever may edit a policy could have it sent to themselves.
 */
export function sealSecrets(
  draft: Policy,
  previous: Policy | undefined,
  seal: (plain: string) => string | undefined,
): Policy {
  const policy = structuredClone(draft);
  const before = new Map((previous ? filtersIn(previous) : []).map(({ pointer, value }) => [pointer, value]));
  const faults: Fault[] = [];
  for (const { pointer, value: config } of filtersIn(policy)) {
    const candidates = [before.get(pointer), before.get(pointer.replace(/^\/sections\/[^/]*/, ''))];
    const earlier = candidates.find((old) => old && recipientOf(old) === recipientOf(config));
    const sealed = changeSecrets(config, (secret, field) => {
      const isKept = secret === SECRET_PLACEHOLDER;
      const stored = isKept ? earlier && secretsOf(earlier).get(field) : seal(secret);
      const detail = isKept
        ? 'No secret is stored for this filter at this address; give it again'
        : 'A secret can be stored only once the operator has set MODERATO_SECRET_KEY';
      if (stored === undefined) faults.push({ pointer: `${pointer}/${field}`, detail });
      return stored ?? secret;
    });
    Object.assign(config, sealed);
  }
  if (faults.length > 0) throw new PolicyError(faults);
  return policy;
}

function recipientOf(config: FilterConfig): string {
  return `${config.use} ${config.use === 'plugin' ? config.plugin : String(destinationOf(config))}`;
}

function secretsOf(config: FilterConfig): Map<string, string> {
  const found = new Map<string, string>();
  changeSecrets(config, (secret, field) => {
    found.set(field, secret);
    return secret;
  });
  return found;
}

function changeSecrets(config: PolicyDocument, change: Change): PolicyDocument {
  const ifText = (value: unknown, field: string) =>
    typeof value === 'string' ? change(value, field) : value;
  return mapValues(config, (value, key) => {
    if (key === 'secrets' && isRecord(value))
      return mapValues(value, (each, name) => ifText(each, `${key}/${name}`));
    return key === 'key' || key === 'secret' ? ifText(value, key) : value;
  });
}
