import { UserError } from '@moderato/settings';

// UTF-32LE's mark begins with UTF-16LE's, so it comes first.
const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
  ['efbbbf', 'utf-8'],
] as const;

const OTHER_FORMATS = [
  ['504b0304', 'a workbook or a zip archive. Save the sheet as CSV, or unpack it'],
  ['d0cf11e0', 'an Excel workbook or another Office file. Save it as CSV'],
  ['1f8b', 'compressed with gzip. Unpack it first'],
  ['255044462d', 'a PDF, not CSV or JSON Lines'],
] as const;

/** The Unicode encoding that a byte-order mark declares. */
export function markedEncoding(head: Buffer): string | undefined {
  return BYTE_ORDER_MARKS.find(([mark]) => startsWith(head, mark))?.[1];
}

/** Delimiters, digits and spaces leave a zero in every other byte of UTF-16, whatever the script. */
export function unmarkedUtf16(head: Buffer): string | undefined {
  const [little, big] = [0, 1].map((low) => {
    const ascii = head.filter((byte, at) => at % 2 === low && byte > 0 && byte < 0x80 && head[at ^ 1] === 0);
    return ascii.length;
  }) as [number, number];
  const most = Math.max(little, big);
  if (most < Math.max(4, head.length / 100) || most < 4 * Math.min(little, big)) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

export function refuseOtherFormats(head: Buffer): void {
  const format = OTHER_FORMATS.find(([signature]) => startsWith(head, signature));
  if (format) throw new UserError(`it is ${format[1]}.`);
}

/** A few control characters are one row's trouble; many mean that this is not text. */
export function refuseBinary(head: Buffer): void {
  const controls = head.filter((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x1a)).length;
  if (controls > Math.max(8, head.length / 25)) throw new UserError('it is binary, not CSV or JSON Lines.');
}

function startsWith(bytes: Buffer, hex: string): boolean {
  return bytes.toString('hex', 0, hex.length / 2) === hex;
}
