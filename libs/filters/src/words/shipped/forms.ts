const CHOICE = /\(([^()]*)\)/;

/** Terms between commas or line ends, with each choice spelled out: "kill (you|u)" is two, "slut(|s)" too. */
export function forms(terms: string): string[] {
  return terms
    .split(/[,\n]/)
    .map((term) => term.trim())
    .filter((term) => term !== '')
    .flatMap(spelledOut);
}

/** Czech is often typed without its accents. */
export function withAndWithoutAccents(terms: string[]): string[] {
  return terms.flatMap((term) => [term, term.normalize('NFD').replace(/\p{M}/gu, '')]);
}

function spelledOut(term: string): string[] {
  const choices = CHOICE.exec(term)?.[1]?.split('|');
  return choices ? choices.flatMap((choice) => spelledOut(term.replace(CHOICE, choice))) : [term];
}
