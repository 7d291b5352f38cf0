import type { Token } from 'markdown-it';
import { markMasks, MASK, withoutMasks } from './masks';
import { MAX_NESTING, NO_ADDRESS, parser } from './parser';
import { asPlainText, renderIfPlain } from './plain-text';

/** A comment as HTML that is safe to put into a page. */
export function renderComment(content: string): string {
  return render(withoutMasks(content));
}

/** The same for its masked text, whose masking asterisks stay asterisks. */
export function renderMasked(original: string, masked: string): string {
  return render(markMasks(original, masked)).replaceAll(MASK, '*');
}

function render(text: string): string {
  const plain = renderIfPlain(text);
  if (plain !== undefined) return plain;
  const blocks = parser.parse(text, {});
  const tokens = blocks.flatMap((block) => block.children ?? block);
  // The parser drops blocks that lie too deep, and sets no limit to emphasis.
  if (isTooDeep(tokens)) return asPlainText(text);
  restrict(tokens);
  return parser.renderer.render(blocks, parser.options, {});
}

function isTooDeep(tokens: Token[]): boolean {
  let depth = 0;
  return tokens.some(({ nesting }) => (depth += nesting) >= MAX_NESTING);
}

function restrict(tokens: Token[]): void {
  const openLinks: Token[] = [];
  for (const token of tokens) {
    // A fence's language would become a class of the author's choosing.
    if (token.type === 'fence') token.info = '';
    if (token.type === 'link_close') token.hidden = openLinks.pop()?.hidden ?? false;
    if (token.type === 'link_open') {
      token.hidden = token.attrGet('href') === NO_ADDRESS;
      token.attrSet('rel', 'nofollow ugc noopener');
      openLinks.push(token);
    }
  }
}
