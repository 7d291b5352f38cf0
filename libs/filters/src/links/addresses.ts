import { matchesOf, WORD_CHARACTER, type Span } from '@moderato/text';

/** Says whether a name with no scheme is a link. */
export type NameJudge = (name: string, span: Span, hasPath: boolean) => boolean;

const HOST_AND_PORT = String.raw`(?:\[[\da-f:.]+\]|[\p{L}\p{N}%](?:(?!https?:\/\/)[\p{L}\p{M}\p{N}._%。-])*)(?::\d+)?`;
/** Another scheme starts another address, unless it is a parameter or a part of this one's path. */
const PATH = String.raw`(?:[/?#\\](?:(?!(?<![=/])https?:\/\/)[^\s<>"[\]。、])*)?`;
const withScheme = (scheme: string) =>
  new RegExp(String.raw`${scheme}:\/\/(?=\S\S)\/*(?:[^\s/?#<>"[\]]*@)?${HOST_AND_PORT}${PATH}`, 'giu');

const WEB_ADDRESS = withScheme('https?');
const ANY_ADDRESS = withScheme('(?:https?|ftps?)');
const PORT_AND_PATH = new RegExp(String.raw`(?::\d{1,5})?${PATH}`, 'iuy');

const LABEL = `${WORD_CHARACTER}(?:${WORD_CHARACTER}|-)*`;
/** Starts at a dot and looks back, since a search from each letter costs ten times as much. */
const DOTTED_NAME = new RegExp(String.raw`\.(?=[\p{L}\p{N}])(?<=(${LABEL})\.)${LABEL}(?:\.${LABEL})*`, 'gu');
const MAIL_DOMAIN = /(?<=[\p{L}\p{N}_]@)/uy;
const MAIL_USER_OR_CALL = /[\w.+-]{0,64}@[\p{L}\p{N}]|(?<!\.com)(?:[(=]|_\w)/uy;
/** "example.com.Next" and "example.com-the best". */
const RUN_ON = /(?<=.\.(?:com|org))(?:\.\p{Lu}\p{Ll}*|-[^.]*)$/u;
const CLOSING_PUNCTUATION = new Set(".,;:!?'*_~`)。");

/** Addresses with a scheme and, if there is a judge, names without one. */
export function addressesIn(text: string, judge: NameJudge | undefined): Span[] {
  const schemed = matchesOf(text, judge ? ANY_ADDRESS : WEB_ADDRESS).map(({ 0: found, index }) =>
    trimmed(text, index, index + found.length),
  );
  return judge ? [...schemed, ...namesIn(blanked(text, schemed), judge)] : schemed;
}

/** The text with spaces in place of the spans, which must be in order and apart. */
export function blanked(text: string, spans: Span[]): string {
  const parts = spans.map(
    ({ start, end }, at) => text.slice(spans[at - 1]?.end ?? 0, start) + ' '.repeat(end - start),
  );
  return parts.join('') + text.slice(spans.at(-1)?.end ?? 0);
}

function namesIn(text: string, judge: NameJudge): Span[] {
  const spans: Span[] = [];
  DOTTED_NAME.lastIndex = 0;
  for (let found = DOTTED_NAME.exec(text); found; found = DOTTED_NAME.exec(text)) {
    const [rest, first = ''] = found;
    const name = (first + rest).replace(RUN_ON, '');
    const start = found.index - first.length;
    const end = start + name.length;
    if (matchAt(MAIL_DOMAIN, text, start) !== undefined || matchAt(MAIL_USER_OR_CALL, text, end)) continue;
    if (!judge(name, { start, end }, /^\/\S/.test(text.slice(end, end + 2)))) continue;
    const span = trimmed(text, start, end + (matchAt(PORT_AND_PATH, text, end)?.length ?? 0));
    spans.push(span);
    DOTTED_NAME.lastIndex = Math.max(DOTTED_NAME.lastIndex, span.end);
  }
  return spans;
}

function matchAt(sticky: RegExp, text: string, at: number): string | undefined {
  sticky.lastIndex = at;
  return sticky.exec(text)?.[0];
}

function trimmed(text: string, start: number, untrimmed: number): Span {
  const hasBracket = text.slice(start, untrimmed).includes('(');
  let end = untrimmed;
  while (CLOSING_PUNCTUATION.has(text.charAt(end - 1)) && !(hasBracket && text[end - 1] === ')')) end--;
  return { start, end };
}
