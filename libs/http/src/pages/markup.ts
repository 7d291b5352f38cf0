const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** HTML that is safe as it is. Only `markup` makes it. */
class Markup {
  constructor(readonly html: string) {}
}

export type { Markup };

type Part = Markup | string | null | undefined | false | Part[];

/** A template tag for HTML, which escapes every text put into it. Attribute values need their quotes. */
export function markup(written: TemplateStringsArray, ...parts: Part[]): Markup {
  return new Markup(written.reduce((html, next, at) => html + htmlOf(parts[at - 1]) + next));
}

function htmlOf(part: Part): string {
  if (part instanceof Markup) return part.html;
  if (Array.isArray(part)) return part.map(htmlOf).join('');
  return part ? part.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? '') : '';
}
