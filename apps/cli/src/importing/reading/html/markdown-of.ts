import { Parser } from 'htmlparser2';
import { BLOCKS, rendered, roleOf, tidy, type Element } from './elements';
import { escaped } from './escape';

/** A comment's HTML in the Markdown that comments have here. No tag is left, and a line break stays one. */
export function markdownOf(html: string): string {
  const root: Element = { name: '', attributes: {}, text: '', within: [], items: 0 };
  const outers: Element[] = [];
  let current = root;
  let within: string[] = [];
  // The parser gives a text in pieces, cut at each entity.
  let pending = '';
  let startsLine = true;

  const flush = () => {
    if (pending === '') return;
    const text = pending.replace(/[^\S\n]+/g, ' ').replace(/ ?\n ?/g, '\n');
    const shown = startsLine ? text.trimStart() : text;
    current.text += within.includes('code') ? pending : escaped(shown, startsLine);
    if (shown !== '') startsLine = shown.endsWith('\n');
    pending = '';
  };
  new Parser({
    ontext: (text) => (pending += text),
    onopentag(name, attributes) {
      flush();
      outers.push(current);
      current = { name, attributes, text: '', within, items: 0 };
      const role = roleOf(current);
      if (role !== undefined) within = [...within, role];
      startsLine ||= BLOCKS.has(name);
    },
    onclosetag(name) {
      // The parser also closes a tag that the text's end cut off, and that it never opened.
      if (name !== current.name) return;
      flush();
      const ended = current;
      current = outers.pop() ?? root;
      current.text += rendered(ended, current);
      within = ended.within;
      startsLine = name === 'br' || BLOCKS.has(name) || (startsLine && name !== 'img');
    },
  }).end(html);
  flush();
  return tidy(root.text);
}
