import { UserError } from '@moderato/settings';
import { excerpt } from '@moderato/text';
import { plainName, type Role, USUAL_NAMES } from './column-names';
import type { ColumnChoice, ReadOptions } from './read-options';

/** For each role, the file's columns that can fill it, best first. */
export type Columns = Record<Role, string[]>;

const MAX_LISTED = 30;

export function findColumns(names: readonly string[], { textColumn, authorColumn }: ColumnChoice): Columns {
  const plainNames = names.map(plainName);
  const matching = (wanted: string) => names.filter((_, index) => plainNames[index] === wanted);
  const chosen = (name: string) => (names.includes(name) ? [name] : matching(plainName(name)));
  const isChosen = (name: string) => [textColumn, authorColumn].some((it) => it && chosen(it).includes(name));
  const usual = (role: Role) => USUAL_NAMES[role].flatMap(matching).filter((name) => !isChosen(name));
  return {
    text: textColumn === undefined ? usual('text') : chosen(textColumn),
    name: authorColumn === undefined ? usual('name') : chosen(authorColumn),
    id: usual('id'),
    email: usual('email'),
    url: usual('url'),
    ip: usual('ip'),
    userAgent: usual('userAgent'),
    targetType: usual('targetType'),
    targetId: usual('targetId'),
  };
}

/** As `findColumns`, for the file as a whole: what is missing is an error, and a guess is told. */
export function requireColumns(names: readonly string[], options: ReadOptions): Columns {
  const columns = findColumns(names, options);
  const [text, ...otherTexts] = columns.text;
  if (text === undefined) throw noTextColumn(names, options);
  if (options.authorColumn !== undefined && columns.name.length === 0) {
    throw new UserError(`it has no column "${options.authorColumn}". Found: ${listed(names)}.`);
  }
  if (otherTexts.length > 0) {
    options.onNotice(
      `the text is in ${listed([text])} rather than ${listed(otherTexts)}; see --text-column.`,
    );
  }
  return columns;
}

export function noTextColumn(names: readonly string[], { textColumn }: ColumnChoice): UserError {
  return new UserError(
    textColumn === undefined
      ? `it has no text column. Found: ${listed(names)}. Name one with --text-column.`
      : `it has no column "${textColumn}". Found: ${listed(names)}.`,
  );
}

function listed(names: readonly string[]): string {
  const shown = names.slice(0, MAX_LISTED).map((name) => `"${excerpt(name, 40)}"`);
  return shown.join(', ') + (names.length > MAX_LISTED ? ', …' : '') || 'none';
}
