import { parser } from './parser';

/** Whatever could start markup or a link, and the white space that the parser would rearrange. */
const MAY_BE_MARKUP = /[*_`~[<\\]|:\/\/|mailto:|[^\P{Cc}\n]|[^\S \n]|^(?:[ >+-]|\d+[.)])| $/imu;

/** Most comments hold no markup, and the parser takes ten times as long to say so. */
export function renderIfPlain(text: string): string | undefined {
  if (MAY_BE_MARKUP.test(text)) return undefined;
  const paragraphs = text.trim().split(/\n\n+/);
  return paragraphs.map((paragraph) => paragraph && asPlainText(paragraph)).join('');
}

export function asPlainText(text: string): string {
  return `<p>${parser.utils.escapeHtml(text.trim()).replace(/\r\n?|\n/g, '<br>\n')}</p>\n`;
}
