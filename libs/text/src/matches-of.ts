/** `matchAll` without the copy of the pattern, which costs more than a short search. It must match no empty text. */
export function matchesOf(text: string, global: RegExp): RegExpExecArray[] {
  const matches: RegExpExecArray[] = [];
  global.lastIndex = 0;
  for (let match = global.exec(text); match; match = global.exec(text)) matches.push(match);
  return matches;
}
