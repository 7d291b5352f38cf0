import { toStorable } from '@moderato/text';
import iconv from 'iconv-lite';
import { isUtf8 } from 'node:buffer';

/** A call's fields by name, of which the last wins. One that was not sent is `undefined`. */
export type Fields = (name: string) => string | undefined;

export interface RawCall {
  query: string;
  contentType: string;
  body: Buffer;
}

/** What a person typed, which is where a legacy charset shows. */
const TYPED = ['comment_content', 'comment_author'];
/** Ten times what PHP takes from a visitor. A call is read before its key is known. */
const MAX_PAIRS = 10_000;
/** The decoder has these too, but they spell bytes as text. */
const NO_CHARSET = /base.*64|hex/i;

/** Only what is asked for gets decoded. WordPress also sends a form's other fields, and the visitor's headers. */
export async function readFields({ query, contentType, body }: RawCall): Promise<Fields> {
  const isMultipart = /^multipart\/form-data/i.test(contentType);
  const sent = new Map([
    ...pairsIn(query),
    ...(isMultipart ? await partsIn(body, contentType) : pairsIn(body.toString('latin1'))),
  ]);
  const bytesOf = (name: string) => Buffer.from(sent.get(name) ?? '', 'latin1');
  const declared = [sent.get('blog_charset'), /charset="?([\w:.-]+)/i.exec(contentType)?.[1]];
  // Most libraries send UTF-8, whatever charset they were told to declare.
  const charset = TYPED.map(bytesOf).every((bytes) => isUtf8(bytes)) ? 'utf-8' : charsetAmong(declared);
  return (name) => (sent.has(name) ? toStorable(iconv.decode(bytesOf(name), charset)) : undefined);
}

/** As in browsers, ISO-8859-1 means Windows-1252, and so does no charset at all. */
function charsetAmong(declared: (string | undefined)[]): string {
  const known = declared.find((name) => name && !NO_CHARSET.test(name) && iconv.encodingExists(name));
  return known === undefined || /^(iso.?8859.?1|latin.?1)$/i.test(known) ? 'windows-1252' : known;
}

/** Each character of a name or a value stands for one byte. `URLSearchParams` would take them for UTF-8. */
function pairsIn(form: string): [string, string][] {
  const unescaped = (text: string) =>
    text
      .replaceAll('+', ' ')
      .replace(/%([\da-f]{2})/gi, (_, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return form.split('&', MAX_PAIRS).map((pair) => {
    const [name = '', ...value] = pair.split('=');
    return [unescaped(name), unescaped(value.join('='))];
  });
}

/** What PHP's curl sends when it is given an array. The parser reads UTF-8, which keeps these bytes apart. */
async function partsIn(body: Buffer, contentType: string): Promise<[string, string][]> {
  const message = new Response(body.toString('latin1'), { headers: { 'content-type': contentType } });
  // eslint-disable-next-line @typescript-eslint/no-deprecated -- It is discouraged for large uploads, not for 1 MB.
  const form = await message.formData().catch(() => []);
  return [...form].filter((part): part is [string, string] => typeof part[1] === 'string');
}
