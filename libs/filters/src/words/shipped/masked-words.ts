import type { WordsConfig } from '@moderato/policy';
import naughtyWords from 'naughty-words';
import { CZECH_FORMS } from './czech-forms';
import { ENGLISH_FORMS } from './english-forms';
import { EVERYDAY_WORDS } from './everyday-words';

type Language = WordsConfig['mask']['languages'][number];

const FORMS: Partial<Record<Language, string[]>> = { cs: CZECH_FORMS, en: ENGLISH_FORMS };
const PACKAGE_NAMES: Partial<Record<Language, string>> = { 'fr-CA': 'fr-CA-u-sd-caqc' };
const LONG_WORD = /^[\p{sc=Latin}\p{sc=Cyrillic}]{4,}$/u;

export function maskedWords(language: Language): string[] {
  const everyday = new Set(EVERYDAY_WORDS[language]);
  const listed = naughtyWords[PACKAGE_NAMES[language] ?? language] ?? [];
  return [...listed, ...(FORMS[language] ?? [])]
    .filter((word) => !everyday.has(word.toLowerCase()))
    .flatMap((word) => [word, ...halfMasked(word)]);
}

/** "hov*o" hides nothing from anyone. */
function halfMasked(word: string): string[] {
  if (!LONG_WORD.test(word)) return [];
  return Array.from(word.slice(2), (_, at) => `${word.slice(0, at + 1)}*${word.slice(at + 2)}`);
}
