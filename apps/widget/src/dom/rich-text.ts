import { h } from './h';
import { htmlTokens } from './html-tokens';

/** For every address that a commenter gives. */
export const OUTSIDE_LINK = { rel: 'nofollow ugc noopener noreferrer', target: '_blank' };

export function richText(html: string): HTMLElement {
  const root = h('div', { className: 'text', dir: 'auto' });
  const open: HTMLElement[] = [];
  for (const token of htmlTokens(html)) {
    const parent = open.at(-1) ?? root;
    if ('text' in token) parent.append(token.text);
    else if ('close' in token) open.pop();
    else {
      const { open: tag, ...attributes } = token;
      const element = parent.appendChild(Object.assign(h(tag), attributes, tag === 'a' && OUTSIDE_LINK));
      if (tag !== 'br') open.push(element);
    }
  }
  return root;
}
