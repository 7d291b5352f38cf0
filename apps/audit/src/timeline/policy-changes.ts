import { entriesOf, plural } from '@moderato/text';
import { isRecord } from '@moderato/policy';
import { isDeepStrictEqual } from 'node:util';

const MAX_CHANGES = 50;
/** Addresses, answers and a plugin's options can hold secrets too. */
const NEVER_QUOTED = /\.(key|secret|url|base_url|blog|owner_url)$|\.(secrets|options|question)(\.|$)/;
const LISTS = /\.(words|substrings|patterns|allow|blocked_domains|allowed_domains)$/;
const MAX_QUOTED_LENGTH = 200;

export interface PolicyChange {
  /** Such as `thresholds.hold`. */
  path: string;
  detail: string;
}

/** Lists are counted and never quoted: one can have 65,000 terms, and a blocklist's name can be its key. */
export function policyChanges(before: unknown, after: unknown): PolicyChange[] {
  const changes = changesAt('', before, after);
  if (changes.length <= MAX_CHANGES) return changes;
  return [
    ...changes.slice(0, MAX_CHANGES),
    { path: '…', detail: `and ${changes.length - MAX_CHANGES} more` },
  ];
}

function changesAt(path: string, before: unknown, after: unknown): PolicyChange[] {
  const [then, now] = [comparable(path, before), comparable(path, after)];
  if (!isRecord(then) || !isRecord(now)) {
    return isDeepStrictEqual(then, now) ? [] : [{ path, detail: detailOf(path, then, now) }];
  }
  const valueIn = (record: typeof then, key: string) =>
    Object.hasOwn(record, key) ? record[key] : undefined;
  const inner = Object.keys({ ...then, ...now }).flatMap((key) =>
    changesAt(path === '' ? key : `${path}.${key}`, valueIn(then, key), valueIn(now, key)),
  );
  return inner.length === 0 && isRules(path, before) && !isDeepStrictEqual(before, after)
    ? [{ path, detail: 'reordered' }]
    : inner;
}

/** Rules by their names, and a list as its entries even where it was given as one text. */
function comparable(path: string, value: unknown): unknown {
  if (isRules(path, value)) return Object.fromEntries(value.map((rule) => [rule.name, rule]));
  return typeof value === 'string' && LISTS.test(path) ? entriesOf(value) : value;
}

function isRules(path: string, value: unknown): value is { name: string }[] {
  return /^(sections\..+\.)?rules$/.test(path) && !NEVER_QUOTED.test(path) && Array.isArray(value);
}

function detailOf(path: string, before: unknown, after: unknown): string {
  if (before === undefined) return 'added';
  if (after === undefined) return 'removed';
  if (Array.isArray(before) && Array.isArray(after)) return listChange(before, after);
  const isQuotable = (value: unknown) =>
    (value === null || typeof value !== 'object') && JSON.stringify(value).length <= MAX_QUOTED_LENGTH;
  return !NEVER_QUOTED.test(path) && isQuotable(before) && isQuotable(after)
    ? `from ${JSON.stringify(before)} to ${JSON.stringify(after)}`
    : 'changed';
}

function listChange(before: unknown[], after: unknown[]): string {
  const setOf = (list: unknown[]) =>
    new Set(list.map((item) => (isRecord(item) ? JSON.stringify(item) : item)));
  const [then, now] = [setOf(before), setOf(after)];
  const added = [...now].filter((item) => !then.has(item)).length;
  const removed = then.size + added - now.size;
  const parts = [
    added > 0 && `${plural(added, 'item')} added`,
    removed > 0 && `${plural(removed, 'item')} removed`,
  ];
  return parts.filter(Boolean).join(', ') || 'reordered';
}
