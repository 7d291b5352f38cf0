import type { SaxesTagPlain } from 'saxes';
import { MAX_TEXT_SIZE } from './xml-text';

/** An element that stands for one thing, such as a comment. */
export class XmlRecord {
  readonly fields = new Map<string, string>();

  /** @param key Its own in the file. */
  constructor(
    readonly path: string,
    readonly key: string,
    readonly line: number,
    readonly parent: XmlRecord | undefined,
  ) {}

  /** Trimmed, and undefined if it is empty. */
  get(field: string): string | undefined {
    const text = this.fields.get(field)?.trim();
    return text === '' ? undefined : text;
  }
}

/** For the path of each kind of record, the paths below it to keep: `author/name`, `thread@id`, `@id`. */
export type Layout = ReadonlyMap<string, readonly string[]>;

interface Open {
  name: string;
  path: string;
  record: XmlRecord | undefined;
  /** The field that its text goes to. */
  field: string | undefined;
  isMarkup: boolean;
}

/** Gathers records from a parser's events, and keeps nothing else. */
export class Records {
  /** Those that have ended, for the caller to take. */
  readonly ended: XmlRecord[] = [];
  private readonly opened: Open[] = [];
  private count = 0;

  constructor(private readonly layout: Layout) {}

  open({ name, attributes }: SaxesTagPlain, line: number): void {
    const outer = this.opened.at(-1);
    if (outer?.field !== undefined) {
      // HTML that was not put in a CDATA section.
      this.text(`<${name}${attributes.href ? ` href="${attributes.href.replaceAll('"', '%22')}"` : ''}>`);
      this.opened.push({ ...outer, name, isMarkup: true });
      return;
    }
    const path = outer ? `${outer.path}/${name}` : name;
    const record = this.layout.has(path)
      ? new XmlRecord(path, String(++this.count), line, outer?.record)
      : outer?.record;
    const wanted = this.layout.get(record?.path ?? '') ?? [];
    const below = path.slice((record?.path.length ?? 0) + 1);
    for (const attribute in attributes) {
      const field = `${below}@${attribute.slice(attribute.indexOf(':') + 1)}`;
      if (wanted.includes(field)) record?.fields.set(field, attributes[attribute] ?? '');
    }
    const field = wanted.includes(below) ? below : undefined;
    if (field !== undefined) record?.fields.set(field, '');
    this.opened.push({ name, path, record, field, isMarkup: false });
  }

  text(text: string): void {
    const { record, field } = this.opened.at(-1) ?? {};
    if (!record || field === undefined) return;
    const earlier = record.fields.get(field) ?? '';
    if (earlier.length < MAX_TEXT_SIZE) record.fields.set(field, earlier + text);
  }

  close(): void {
    const { name, path, record, isMarkup } = this.opened.pop() ?? {};
    if (isMarkup && name !== 'br') this.text(`</${name ?? ''}>`);
    else if (record && record.path === path) this.ended.push(record);
  }
}
