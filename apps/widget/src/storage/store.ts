import type { Submission } from '../api/types';

/** A comment on its way. Its key and its very body make sending it again safe, also after a reload. */
export interface Attempt {
  key: string;
  comment: Submission;
}

export interface Draft {
  text: string;
  attempt?: Attempt;
}

/** All that the widget keeps in a browser. No name in it is camelCase, as those differ from build to build. */
interface Kept {
  guest: string;
  author: { name?: string; email?: string };
  dismissed: string[];
  [draft: `draft ${string}`]: Draft;
}

/** What the browser would not store. It lasts as long as the page. */
const unstored = new Map<string, unknown>();

/** One site's part of the page's own `localStorage`. */
export class Store {
  constructor(private readonly scope: string) {}

  get<Name extends keyof Kept>(name: Name): Kept[Name] | undefined {
    const key = `moderato ${this.scope} ${name}`;
    try {
      const value: unknown = unstored.has(key)
        ? unstored.get(key)
        : JSON.parse(localStorage.getItem(key) ?? 'null');
      return (value ?? undefined) as Kept[Name] | undefined;
    } catch {
      return undefined;
    }
  }

  set<Name extends keyof Kept>(name: Name, value: Kept[Name] | undefined): void {
    const key = `moderato ${this.scope} ${name}`;
    try {
      if (value === undefined) localStorage.removeItem(key);
      else localStorage.setItem(key, JSON.stringify(value));
      unstored.delete(key);
    } catch {
      unstored.set(key, value);
    }
  }
}
