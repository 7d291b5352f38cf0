const TAGS =
  'a|b|i|u|s|p|br|em|strong|del|strike|code|pre|blockquote|ul|ol|li|div|span|img|h[1-6]|table|script|iframe';
const MARKUP = new RegExp(
  `</(?:${TAGS})>|<(?:br|p|hr)\\s?/?>|<(?:${TAGS})\\s+[\\w-]+=|&(?:amp|lt|gt|quot|apos|nbsp|#\\d+|#x[\\da-f]+);`,
  'i',
);
const CODE = /`+[^`]*`+/g;

/** Tags between backticks are Markdown that talks about HTML, and `List<a>` has no end. */
export function looksLikeHtml(text: string): boolean {
  return MARKUP.test(text.replace(CODE, ''));
}
