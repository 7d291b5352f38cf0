import type { Actor } from '@moderato/events';

const NAMELESS: Record<string, string> = {
  policy: 'The policy',
  reports: "Readers' reports",
  site: "The site's server",
};

/** Starts a sentence. */
export function who({ kind, name, id }: Actor): string {
  if (kind === 'commenter')
    return author(id ?? null) + (name === 'admin' || name === 'moderator' ? ` (the site's ${name})` : '');
  if (kind === 'operator') return name === kind ? 'The operator' : `${name} (with the operator's token)`;
  return NAMELESS[kind] ?? name;
}

/** Starts a sentence. A typed name is only what somebody typed. */
export function author(id: string | null, name?: string | null): string {
  if (id === null) return name ? `A guest named "${name}"` : 'A guest';
  return name ? `${name} (user ${id})` : `User ${id}`;
}

/** Ends a sentence, with someone's own words unless there are none, or they have been erased. */
export function saying(words: string | null | undefined): string {
  return words ? `: "${words}"` : '.';
}

export function moment(time: string): string {
  return `${time.slice(0, 10)} ${time.slice(11, 16)} UTC`;
}
