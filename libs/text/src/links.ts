const LINK = /(?:https?:\/\/|(?<![\p{Script=Latin}\d@.])www\.)[^\s<>"]{2,}/giu;

/** Every address written with `http://`, `https://` or `www.`, in order, repeats included. */
export function findLinks(text: string): string[] {
  return text.match(LINK) ?? [];
}
