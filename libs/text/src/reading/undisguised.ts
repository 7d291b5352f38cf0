import { matchesOf } from '../matches-of';
import { AS_CYRILLIC, AS_GREEK, CYRILLIC_AND_GREEK_AS_LATIN, LEETSPEAK, translate } from './look-alikes';
import type { Reading } from './reading';

const LATIN = 'a-zA-Z\\u00C0-\\u00D6\\u00D8-\\u00F6\\u00F8-\\u024F\\u1E00-\\u1EFF';
const FOREIGN = '\\u0370-\\u052F';
/** The "@" of an e-mail address and the "!" that ends a sentence are no letters. */
const SYMBOL = `[$€]|@(?![\\w-]{1,63}\\.\\w)|[!|+](?=[${LATIN}\\d$])`;
const PART = `(?:[${LATIN}${FOREIGN}\\d]|${SYMBOL})`;
/** Starts at a word's first odd character and looks back for the letters before it, which is far quicker. */
const ODD_WORD = new RegExp(`(?:[${FOREIGN}\\d]|${SYMBOL})(?<=([${LATIN}]*).)${PART}*`, 'g');

const HAS_LATIN = new RegExp(`[${LATIN}]`);
const HAS_GREEK = /[\u0370-\u03FF]/;
const HAS_CYRILLIC = /[\u0400-\u052F]/;
const HAS_FOREIGN = new RegExp(`[${FOREIGN}]`);
const HAS_STAND_IN = new RegExp(`[${LATIN}\\d@]`);
/** Not in Russian, Ukrainian or Bulgarian, so a word of look-alikes with one of these is a Latin word. */
const RARE_LOOK_ALIKE = /[ѕԁԛԝѵ]/i;
/** "455", "$5", "45s" and "A55" are a number, a price, a time and a model. */
const NUMBER = /^(?:[$€@!|+]?\d[\d$€!|+]*|[$€]?\d{2,}[a-zA-Z]{1,2}|[A-Z]\d{2,})$/;

/** An unstyled reading with look-alikes and leetspeak resolved: the likeliest way, then the other way. */
export function undisguised({ text, toSource }: Reading): [Reading, Reading] {
  let [likeliest, other, done] = ['', '', 0];
  for (const { 0: rest, 1: letters = '', index } of matchesOf(text, ODD_WORD)) {
    const word = letters + rest;
    if (NUMBER.test(word)) continue;
    const between = text.slice(done, index - letters.length);
    const isForeign = HAS_FOREIGN.test(word);
    likeliest += between + (isForeign ? asLatin(word) : fromLeetspeak(word));
    other += between + (isForeign ? asForeign(word) : fromLeetspeak(word.replace(/[1|]/g, 'l')));
    done = index + rest.length;
  }
  return [
    { text: likeliest + text.slice(done), toSource },
    { text: other + text.slice(done), toSource },
  ];
}

/** A word that is all Cyrillic or Greek is taken at face value: the Russian "сор" is no "cop". */
function asLatin(word: string): string {
  const mixesScripts = HAS_LATIN.test(word) || (HAS_GREEK.test(word) && HAS_CYRILLIC.test(word));
  if (!mixesScripts && !RARE_LOOK_ALIKE.test(word)) return word;
  const latin = translate(word, CYRILLIC_AND_GREEK_AS_LATIN);
  return HAS_FOREIGN.test(latin) ? word : fromLeetspeak(latin);
}

function asForeign(word: string): string {
  if (!HAS_STAND_IN.test(word)) return word;
  return translate(word, HAS_CYRILLIC.test(word) ? AS_CYRILLIC : AS_GREEK);
}

function fromLeetspeak(word: string): string {
  return translate(word.replace(/[1|]{2}(?![1|])/g, 'll'), LEETSPEAK);
}
