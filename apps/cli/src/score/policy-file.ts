import { POLICY_LIMIT_BYTES, isRecord, parsePolicyText, type PolicyDocument } from '@moderato/policy';
import { messageOf, UserError } from '@moderato/settings';
import { findUnstorable } from '@moderato/text';
import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';

interface DocumentFile {
  document: PolicyDocument;
  text: string;
}

export async function readPolicyFile(path: string): Promise<DocumentFile> {
  try {
    const { document: written, text } = await readDocument(path, 'preset: balanced');
    const { version, ...document } = written;
    return { document, text };
  } catch (error) {
    throw new UserError(`Cannot read the policy ${path}: ${messageOf(error)}.`);
  }
}

/** YAML or JSON, in UTF-8 or, as Windows saves it, UTF-16 with a byte-order mark. */
export async function readDocument(path: string, exampleLine: string): Promise<DocumentFile> {
  const bytes = await buffer(createReadStream(path, { end: POLICY_LIMIT_BYTES }));
  if (bytes.length > POLICY_LIMIT_BYTES)
    throw new Error(`it is larger than ${POLICY_LIMIT_BYTES / 1024 ** 2} MB`);
  const text = decode(bytes);
  const document = parsePolicyText(text);
  if (!isRecord(document)) throw new Error(`expected keys and values, such as "${exampleLine}"`);
  const fault = findUnstorable(document);
  if (fault) throw new Error(`${fault.pointer} ${fault.detail}`);
  return { document, text };
}

function decode(bytes: Buffer): string {
  const mark = bytes.toString('hex', 0, 2);
  const encoding = mark === 'fffe' ? 'utf-16le' : mark === 'feff' ? 'utf-16be' : 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new Error('it is not valid UTF-8; save it as that');
  }
}
