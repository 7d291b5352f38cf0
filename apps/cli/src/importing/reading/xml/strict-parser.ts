import { UserError } from '@moderato/settings';
import { SaxesParser, type SaxesTagPlain } from 'saxes';
import { MAX_TEXT_SIZE } from './xml-text';

const MAX_DEPTH = 64;
// Plugins print blank lines before the declaration, and `&nbsp;` stays in the text to be read as HTML.
const HARMLESS = /^(undefined entity|an XML declaration must be at the start)/;

export interface XmlListener {
  open(tag: SaxesTagPlain, line: number): void;
  text(text: string): void;
  close(): void;
}

/** Stops at the first fault, with its line and column. It opens no file and no address, and expands no entity. */
export class StrictParser {
  private readonly parser = new SaxesParser();
  private lastTag = { line: 1, column: 1, position: 0 };
  private depth = 0;

  constructor(listener: XmlListener) {
    const { parser } = this;
    parser.on('error', ({ message }) => this.onFault(message.replace(/^\d+:\d+: |\.$/g, '')));
    parser.on('doctype', (doctype) => {
      if (doctype.includes('<!ENTITY')) this.fail('it declares entities, which are never read');
    });
    parser.on('opentag', (tag) => {
      if (++this.depth > MAX_DEPTH) this.fail(`its elements are nested more than ${MAX_DEPTH} deep`);
      this.noteTag();
      listener.open(tag, parser.line);
    });
    parser.on('closetag', () => {
      this.depth--;
      this.noteTag();
      listener.close();
    });
    parser.on('text', (text) => listener.text(text));
    parser.on('cdata', (text) => listener.text(text));
  }

  write(text: string): void {
    this.parser.write(text);
    if (this.parser.position - this.lastTag.position > MAX_TEXT_SIZE) {
      this.fail('the text that starts here does not end within 16 MiB', this.lastTag);
    }
  }

  end(): void {
    this.parser.close();
  }

  private noteTag(): void {
    const { line, column, position } = this.parser;
    this.lastTag = { line, column: column + 1, position };
  }

  /** A bare `&` or an open CDATA section swallows what follows, and so is found far from where it is. */
  private onFault(cause: string): void {
    if (HARMLESS.test(cause)) return;
    if (cause.includes('entity'))
      this.fail('the text that starts here has an & that should be &amp;', this.lastTag);
    if (!cause.startsWith('unclosed tag')) this.fail(cause);
    this.fail(
      `the file is cut short, or an & or a CDATA section after this never ends (${cause})`,
      this.lastTag,
    );
  }

  private fail(cause: string, { line, column }: { line: number; column: number } = this.parser): never {
    throw new UserError(`line ${line}, column ${Math.max(1, column)}: ${cause}.`);
  }
}
