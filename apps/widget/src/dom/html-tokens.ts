export type HtmlToken = { text: string } | { open: Tag; href?: string; start?: number } | { close: Tag };

const TAGS = ['p', 'br', 'em', 'strong', 's', 'code', 'pre', 'blockquote', 'ul', 'ol', 'li', 'a'] as const;
type Tag = (typeof TAGS)[number];

const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"' };

/**
 * Reads the API's `content_html`, keeping only what its Markdown can make. The browser's own parser would
 * need a Trusted Types policy, and would let a fault of the server's into the page.
 */
export function htmlTokens(html: string): HtmlToken[] {
  return [...html.matchAll(/<(\/?)(\w+)([^<>]*)>|[^<]+/g)].flatMap<HtmlToken>(
    ([whole, slash, name, attributes = '']) => {
      if (name === undefined) return { text: decode(whole) };
      const tag = TAGS.find((allowed) => allowed === name);
      if (!tag) return [];
      if (slash) return { close: tag };
      const href = tag === 'a' && / href="((?:https?:\/\/|mailto:)[^"]*)"/i.exec(attributes)?.[1];
      const start = tag === 'ol' && / start="(\d+)"/.exec(attributes)?.[1];
      return { open: tag, ...(href && { href: decode(href) }), ...(start && { start: Number(start) }) };
    },
  );
}

function decode(text: string): string {
  return text.replace(/&(amp|lt|gt|quot);/g, (entity, name: string) => ENTITIES[name] ?? entity);
}
