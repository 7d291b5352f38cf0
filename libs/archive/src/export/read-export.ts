import { isRecord } from '@moderato/policy';
import { pointerTo } from '@moderato/text';
import type { z } from 'zod';
import { closingSchema, ENTRY_KINDS, EXPORT_VERSION, headerSchema } from './format';
import type { BodyLine, Closing, Header } from './format';

const TEXTS = ['id', 'type', 'subject', 'time', 'previous', 'hash'];
const OPTIONAL_TEXTS = ['site', 'personal_salt', 'personal_hash', 'address_salt', 'address_hash'];

/** An export that cannot be read to its end. */
export class ExportError extends Error {
  override readonly name = 'ExportError';

  constructor(line: number, cause: string) {
    super(`line ${line}: ${cause}.`);
  }
}

/** Goes through an export once, and reports on it. */
export interface Examiner<Report> {
  take(line: BodyLine): void;
  finish(closing: Closing & { line: number }): Report;
}

export interface ReadingOptions {
  /** Whether the lines are a file's, so that a finding should give its line. */
  isFile?: boolean;
  onProgress?: (done: number, total: number) => void;
}

/** Lines, as text or already parsed. A promise for each would cost more than reading it. */
type Batch = (string | object)[];

export async function readExport<Report>(
  batches: AsyncIterable<Batch> | Iterable<Batch>,
  examinerFor: (header: Header) => Examiner<Report>,
  { isFile = false, onProgress }: ReadingOptions = {},
): Promise<Report> {
  let header: Header | undefined;
  let examiner: Examiner<Report> | undefined;
  let closing: (Closing & { line: number }) | undefined;
  let line = 0;
  let entries = 0;

  for await (const batch of batches) {
    for (const text of batch) {
      line++;
      if (typeof text === 'string' && text.trim() === '') continue;
      if (closing) throw new ExportError(line, 'there is more after the closing line');
      const value = parseLine(text, line);
      if (!examiner) examiner = examinerFor((header = headerOf(value, line)));
      else if (value.kind === 'end') closing = { ...shaped(closingSchema, value, line), line };
      else {
        if (value.kind === 'entry') entries++;
        if (isFile) value.line = line;
        examiner.take(bodyLineOf(value, line));
      }
    }
    if (header) onProgress?.(entries, header.last - header.first + 1);
  }
  if (!examiner) throw new ExportError(1, 'it is empty');
  if (!closing) throw new ExportError(line, 'the export ends here, with no closing line; it was cut short');
  return examiner.finish(closing);
}

function parseLine(text: string | object, line: number): Record<string, unknown> {
  try {
    const value: unknown = typeof text === 'string' ? JSON.parse(text) : text;
    if (isRecord(value)) return value;
  } catch {
    // The parser's message would quote the line, which may be personal.
  }
  throw new ExportError(line, 'it is not one whole JSON object; the export is damaged or cut short');
}

function headerOf(value: Record<string, unknown>, line: number): Header {
  if (value.kind !== 'header') throw new ExportError(line, 'it is not the header that an export starts with');
  const header = shaped(headerSchema, value, line);
  if (header.version === EXPORT_VERSION) return header;
  throw new ExportError(line, `this release reads version ${EXPORT_VERSION}, not ${header.version}`);
}

function shaped<Value>(schema: z.ZodType<Value>, value: unknown, line: number): Value {
  const parsed = schema.safeParse(value);
  if (parsed.success) return parsed.data;
  throw damaged(line, pointerTo(parsed.error.issues[0]?.path ?? []).slice(1));
}

/** Only what the table's own types promise, so that whatever a row holds becomes a finding. */
function bodyLineOf(value: Record<string, unknown>, line: number): BodyLine {
  const isText = (field: string) => typeof value[field] === 'string';
  let wrong: string | undefined;
  if (value.kind === 'checkpoint') wrong = isText('hash') ? undefined : 'hash';
  else if (!ENTRY_KINDS.some((kind) => kind === value.kind)) wrong = 'kind';
  else {
    wrong =
      ['number', 'position'].find((field) => typeof value[field] !== 'number') ??
      TEXTS.find((field) => !isText(field)) ??
      OPTIONAL_TEXTS.find((field) => value[field] !== null && !isText(field)) ??
      ['event', 'personal'].find((field) => value[field] === undefined);
  }
  if (wrong) throw damaged(line, wrong);
  return value as unknown as BodyLine;
}

function damaged(line: number, field: string): ExportError {
  return new ExportError(line, `its "${field}" is missing or wrong; the export is damaged`);
}
