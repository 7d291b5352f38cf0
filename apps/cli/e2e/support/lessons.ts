const PLACES = [
  'north gate',
  'old mill',
  'harbour',
  'market hall',
  'river path',
  'east tower',
  'town square',
  'long bridge',
];

/** A kind of spam that no shipped model can know: it reads like any comment. */
export function oddSpam(at) {
  return `The zorblax lantern society meets near the ${PLACES[at % PLACES.length]}, ask for quillfeather ${at}.`;
}

export const ORDINARY = [
  'I tried this last weekend, and the second step did not work for me.',
  'Could you explain why the first approach is slower?',
  'My grandmother used to make it with more butter.',
  'There is a typo in the third paragraph.',
  'We walked along the river path near the old mill on Sunday.',
];

export const PLAIN_SPAM =
  'Best online casino bonus! <a href="http://lucky-slots-777.xyz">cheap viagra casino</a> [url=http://lucky-slots-777.xyz]buy now[/url] WhatsApp +1 555 010 0199';
