import { lowerCase, plain } from './plain';
import { asWritten, rewrite, type Reading } from './reading';
import { undisguised } from './undisguised';
import { unstyled } from './unstyled';

/** Markdown shows "cas**in**o" as one word. */
const MARKUP_IN_WORD = /[*~`](?<=[\p{L}\d].)[*~`]{0,7}(?=[\p{L}\d])/gu;

export interface Readings {
  /** In lower case, for terms. Most texts can be read in only one way. */
  folded: Reading[];
  /** As written and, if that differs, with its disguises off; for patterns. */
  cased: Reading[];
}

export function readingsOf(text: string): Readings {
  const written = asWritten(text);
  const seen = plain(written);
  const ordinary = unstyled(seen);
  const [likeliest, other] = undisguised(ordinary);
  const rendered = rewrite(likeliest, MARKUP_IN_WORD, () => '');
  return {
    folded: distinct([seen, ordinary, likeliest, other, rendered]).map(({ text, toSource }) => ({
      text: lowerCase(text),
      toSource,
    })),
    cased: distinct([written, likeliest, rendered]),
  };
}

/**
 * A term keeps its disguise. Block lists have entries such as "ｃh", or "eх" with a Cyrillic letter, to catch
 * the disguise itself; without it they would match nearly every comment.
 */
export function foldTerm(term: string): string {
  return lowerCase(plain(asWritten(term)).text).trim();
}

function distinct(readings: Reading[]): Reading[] {
  return readings.filter(({ text }, at) => readings.findIndex((other) => other.text === text) === at);
}
