import { readFileSync } from 'node:fs';
import { messageOf, UserError } from './user-error';

export const DEFAULT_DATA_FOLDER = '.moderato';

/** Reads settings. An empty one counts as unset, and a bad one is a `UserError` that names it. */
export class Environment {
  constructor(readonly variables: Readonly<Record<string, string | undefined>>) {}

  with(overrides: Record<string, string | undefined>): Environment {
    return new Environment({ ...this.variables, ...overrides });
  }

  text(name: string): string | undefined {
    const value = this.variables[name]?.trim();
    return value === '' ? undefined : value;
  }

  matching(name: string, pattern: RegExp, expected: string): string | undefined {
    const value = this.text(name);
    // The value may be a secret, so it is not repeated.
    if (value !== undefined && !pattern.test(value)) throw new UserError(`${name} must be ${expected}.`);
    return value;
  }

  list(name: string): string[] {
    const items = this.text(name)?.split(',') ?? [];
    return items.map((item) => item.trim()).filter((item) => item !== '');
  }

  integer(name: string, { min, max }: { min: number; max: number }): number | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    if (/^-?\d+$/.test(value) && Number(value) >= min && Number(value) <= max) return Number(value);
    throw new UserError(`${name} must be a whole number from ${min} to ${max}, not "${value}".`);
  }

  choice<Choice extends string>(name: string, choices: readonly Choice[]): Choice | undefined {
    const value = this.text(name);
    if (value === undefined) return undefined;
    const choice = choices.find((candidate) => candidate === value.toLowerCase());
    if (choice) return choice;
    throw new UserError(`${name} must be one of ${choices.join(', ')}, not "${value}".`);
  }

  flag(name: string): boolean {
    return this.choice(name, ['true', 'false']) === 'true';
  }

  url(name: string, schemes: readonly string[]): string | undefined {
    const value = this.text(name);
    return value === undefined ? undefined : checkedUrl(name, value, schemes);
  }

  urls(name: string, schemes: readonly string[]): string[] {
    return this.list(name).map((value) => checkedUrl(name, value, schemes));
  }

  fileContent(name: string): string | undefined {
    const path = this.text(name);
    try {
      return path === undefined ? undefined : readFileSync(path, 'utf8');
    } catch (error) {
      throw new UserError(`${name} names a file that cannot be read: ${messageOf(error)}`);
    }
  }

  /** For use after `??`, when a setting has no default. */
  missing(name: string, purpose: string): never {
    throw new UserError(`${name} is not set. It is ${purpose}.`);
  }
}

function checkedUrl(name: string, value: string, schemes: readonly string[]): string {
  if (URL.canParse(value) && schemes.some((scheme) => value.startsWith(`${scheme}://`))) return value;
  const starts = schemes.map((scheme) => `${scheme}://`).join(' or ');
  throw new UserError(`${name} must be a URL that starts with ${starts}.`);
}
