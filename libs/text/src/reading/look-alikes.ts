/** Each pair is a character, then the one that it stands in for. */
function pairs(text: string): Map<string, string> {
  return new Map(text.split(' ').map((pair) => [pair.charAt(0), pair.charAt(1)]));
}

export const CYRILLIC_AND_GREEK_AS_LATIN = pairs(
  'аa вb гr еe кk мm нh оo пn рp сc тt уy хx ьb иu ѕs іi јj ԁd һh ԛq ԝw ӏl үy ѵv ' +
    'АA ВB ЕE КK МM НH ОO РP СC ТT УY ХX ЅS ІI ЈJ ԚQ ԜW ӀI ҮY ҺH ' +
    'αa βb γy εe ηn ιi κk μu νv οo ρp ςc τt υu χx ωw ' +
    'ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΥY ΧX',
);

export const AS_CYRILLIC = pairs(
  'aа bь cс eе kк mм nп oо pр rг uи xх yу AА BВ CС EЕ HН KК MМ OО PР TТ XХ YУ 0о 3з 4ч 6б @а',
);

export const AS_GREEK = pairs('aα iι kκ oο pρ uυ vν xχ AΑ BΒ EΕ HΗ IΙ KΚ MΜ NΝ OΟ PΡ TΤ XΧ YΥ ZΖ 0ο');

export const LEETSPEAK = pairs('0o 1i 3e 4a 5s 7t 8b 9g @a $s !i |i +t €e');

/** Characters that the table does not know stay as they are, so the length never changes. */
export function translate(word: string, table: Map<string, string>): string {
  let translated = '';
  for (const character of word) translated += table.get(character) ?? character;
  return translated;
}
