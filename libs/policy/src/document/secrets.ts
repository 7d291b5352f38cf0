import { pointerTo, type Fault } from '@moderato/text';
import { MAX_SECRET_LENGTH } from '../filters/every-filter';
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
  return mapSecrets(document, () => SECRET_PLACEHOLDER);
}

/** By pointer. */
export function secretsIn(document: PolicyDocument): Map<string, string> {
  return collected((note) => mapSecrets(document, note));
}

/** `change` gets each secret of a document or a policy, with the pointer to it. */
export function mapSecrets<Document extends PolicyDocument>(document: Document, change: Change): Document {
  const { filters, sections } = document;
  const inEach = (key: string, record: PolicyDocument, map: typeof changeSecrets, separator: string) =>
    mapValues(record, (value, name) =>
      isRecord(value)
        ? map(value, (secret, at) => change(secret, pointerTo([key, name]) + separator + at))
        : value,
    );
  return {
    ...document,
    ...(isRecord(filters) && { filters: inEach('filters', filters, changeSecrets, '/') }),
    ...(isRecord(sections) && { sections: inEach('sections', sections, mapSecrets, '') }),
  };
}

/**
 * Seals each new secret, and fills in each placeholder from the policy before. A secret is kept only for
 * the address that it was given for, or whoever may edit a policy could have it sent to themselves.
 */
export function sealSecrets(
  draft: Policy,
  { document, previous }: { document: PolicyDocument; previous: Policy | undefined },
  seal: (plain: string) => string | undefined,
): Policy {
  const policy = structuredClone(draft);
  const before = new Map((previous ? filtersIn(previous) : []).map(({ pointer, value }) => [pointer, value]));
  const faults: Fault[] = [];
  for (const { path, pointer, value: config } of filtersIn(policy)) {
    const written = secretsOf(path.reduce((part, key) => (isRecord(part[key]) ? part[key] : {}), document));
    const kept = (field: string) => {
      // One that a section only inherits is the site's, whatever the section had before.
      const places = [...(written.has(field) ? [pointer] : []), pointerTo(path.slice(-2))];
      const earlier = places
        .map((place) => before.get(place))
        .find((old) => old && recipientOf(old) === recipientOf(config));
      return earlier && secretsOf(earlier).get(field);
    };
    const sealed = changeSecrets(config, (secret, field) => {
      const refuse = (detail: string) => {
        faults.push({ pointer: `${pointer}/${field}`, detail });
        return secret;
      };
      if (secret === SECRET_PLACEHOLDER) {
        return kept(field) ?? refuse('No secret is stored for this filter at this address; give it again');
      }
      if (secret.length > MAX_SECRET_LENGTH) return refuse(`Must be at most ${MAX_SECRET_LENGTH} characters`);
      return (
        seal(secret) ?? refuse('A secret can be stored only once the operator has set MODERATO_SECRET_KEY')
      );
    });
    Object.assign(config, sealed);
  }
  if (faults.length > 0) throw new PolicyError(faults);
  return policy;
}

function recipientOf(config: FilterConfig): string {
  return `${config.use} ${config.use === 'plugin' ? config.plugin : String(destinationOf(config))}`;
}

function secretsOf(config: PolicyDocument): Map<string, string> {
  return collected((note) => changeSecrets(config, note));
}

function collected(visit: (note: Change) => unknown): Map<string, string> {
  const found = new Map<string, string>();
  visit((secret, field) => {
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
