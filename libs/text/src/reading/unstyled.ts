import { beyondAscii, plain } from './plain';
import { rewrite, type Reading } from './reading';

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz';
const SMALL_CAPITALS = 'ᴀʙᴄᴅᴇꜰɢʜɪᴊᴋʟᴍɴᴏᴘꞯʀꜱᴛᴜᴠᴡxʏᴢ';
const WHITE_ON_BLACK = [0x1f150, 0x1f170];

/** The styles that Unicode's own compatibility mapping leaves alone. */
const LETTERS = new Map<string, string>([
  ...Array.from(ALPHABET).flatMap((letter, at) =>
    [SMALL_CAPITALS.charAt(at), ...WHITE_ON_BLACK.map((first) => String.fromCodePoint(first + at))]
      .filter((styled) => styled !== letter)
      .map((styled) => [styled, letter] as const),
  ),
  ['ɑ', 'a'],
  ['ɡ', 'g'],
]);

const STYLED = new RegExp(
  `(?=[^ -~])[\\p{Changes_When_NFKC_Casefolded}${[...LETTERS.keys()].join('')}]`,
  'gu',
);
/** Marks that no letter has absorbed: strike-through, underlining and heaps of accents. */
const DECORATION = /[\u0300-\u036F\u0483-\u0489\u1AB0-\u1ACE\u1DC0-\u1DFF\u20D0-\u20F0]/;
const DECORATED = new RegExp(`[^]${DECORATION.source}+`, 'gu');
/** A few ligatures stand for whole phrases, and would multiply the text. */
const MAX_EXPANSION = 3;

const ENTITY = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[a-z]{3,6});/gi;
const NAMED = new Map(
  Object.entries({ period: '.', colon: ':', sol: '/', commat: '@', nbsp: ' ', shy: '', zwj: '', zwnj: '' }),
);

/** A plain reading with ordinary characters for fullwidth, bold, circled, struck and entity-coded ones. */
export function unstyled(reading: Reading): Reading {
  const decoded = reading.text.includes('&') ? plain(rewrite(reading, ENTITY, decode)) : reading;
  const rare = beyondAscii(decoded.text);
  const ordinary = rare.search(STYLED) >= 0 ? rewrite(decoded, STYLED, ordinaryForm) : decoded;
  const composed = ordinary.text === decoded.text ? decoded : plain(ordinary);
  return DECORATION.test(rare) ? rewrite(composed, DECORATED, ([letter = '']) => letter) : composed;
}

function ordinaryForm(styled: string): string {
  const ordinary = LETTERS.get(styled) ?? styled.normalize('NFKC');
  return ordinary.length > MAX_EXPANSION ? styled : ordinary;
}

function decode(entity: string): string {
  const name = entity.slice(1, -1);
  if (!name.startsWith('#')) return NAMED.get(name) ?? entity;
  const code = Number(name.replace('#', '0'));
  return code > 0x10ffff ? entity : String.fromCodePoint(code).toWellFormed();
}
