import type { Comment } from '../api/types';
import type { Context } from '../discussion/context';
import { button, type Child } from '../dom/h';
import { richText } from '../dom/rich-text';

const LONG = { characters: 1500, lines: 20 };

/** A long text starts folded, so that one comment cannot push the others off the screen. */
export function body({ t }: Context, { content, content_html }: Comment): Child {
  const text = richText(content_html);
  const lines = content_html.trim().split('\n').length;
  if (text.textContent.length < LONG.characters && Math.min(lines, content.split('\n').length) < LONG.lines)
    return text;

  text.classList.add('folded');
  text.tabIndex = -1;
  const more = button('button quiet', () => text.focus({ preventScroll: true }), t.readMore);
  // Also when the keyboard reaches a link in the folded part.
  text.addEventListener('focusin', () => {
    text.classList.remove('folded');
    more.remove();
  });
  return [text, more];
}
