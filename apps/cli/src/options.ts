import { UserError } from '@moderato/settings';
import { InvalidArgumentError, Option, type Command } from 'commander';

export function urlOption(): Option {
  return new Option('--url <url>', 'the instance').env('MODERATO_URL').default('http://127.0.0.1:8080');
}

/** The instance's address without a closing slash. A path stays, for an instance behind a prefix. */
export function instanceUrl({ url }: { url: string }): string {
  if (!/^https?:\/\//i.test(url) || !URL.canParse(url)) {
    throw new UserError('--url (or MODERATO_URL) must be a URL that starts with http:// or https://.');
  }
  const { origin, pathname } = new URL(url);
  return origin + pathname.replace(/\/+$/, '');
}

/** For every command that reads a file of comments. */
export function withReadOptions(command: Command): Command {
  return command
    .option('--text-column <name>', 'the column with the text (default: found by its name)')
    .option('--author-column <name>', "the column with the author's name (default: found by its name)")
    .option('--encoding <name>', 'such as windows-1252 or shift_jis (default: detected)')
    .option('--delimiter <character>', 'one character, or "tab" (default: detected)');
}

export function wholeNumber(min: number, max: number): (value: string) => number {
  return (value) => {
    if (/^\d+$/.test(value) && Number(value) >= min && Number(value) <= max) return Number(value);
    throw new InvalidArgumentError(`It must be a whole number from ${min} to ${max}.`);
  };
}

export function textUpTo(max: number): (value: string) => string {
  return (value) => {
    if (value.trim() !== '' && Array.from(value).length <= max) return value;
    throw new InvalidArgumentError(`It must be 1 to ${max} characters long.`);
  };
}
