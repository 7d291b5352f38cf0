import { SigningKey } from '@moderato/archive';
import { UserError } from '@moderato/settings';
import { damagedBytes, fuzz, reshapedJson } from '@moderato/testing/fuzz';
import fc from 'fast-check';
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readCheckpoints } from './checkpoint-file';

const folder = mkdtempSync(join(tmpdir(), 'moderato-checkpoints-'));
afterAll(() => rmSync(folder, { recursive: true }));

const both = ['blog', '*'].map((chain) =>
  new SigningKey(Buffer.alloc(32)).sign({
    kind: 'checkpoint',
    ...{ archive: randomUUID(), chain, length: 3, hash: 'ab'.repeat(32), time: '2026-03-01T00:00:00.000Z' },
  }),
);
const [one, other] = both.map((checkpoint) => JSON.stringify(checkpoint));

function read(content) {
  writeFileSync(join(folder, 'kept'), content);
  return readCheckpoints(join(folder, 'kept'));
}

it.each([
  ['lines', `${one}\n\n${other}`],
  ['a list', JSON.stringify(both, null, 2)],
  ["the API's page", JSON.stringify({ items: both, total: 2 })],
  ["PowerShell's output", Buffer.from(`\uFEFF${one}\r\n${other}\r\n`, 'utf16le')],
])('reads checkpoints saved as %s', async (_, content) => expect(await read(content)).toEqual(both));

it.each([
  ['', 'it holds no checkpoint'],
  [`${one}\n${other.slice(0, 50)}`, 'line 2: it is not one whole JSON value'],
  [
    `${one}\n${other.replace('"length":3', '"length":2')}`,
    'line 2: the checkpoint does not match its signature',
  ],
  ['{"code":"unauthorized"}', 'line 1: it is not a checkpoint'],
  [Buffer.from(`${one}\n"é"`, 'latin1'), 'line 2: it is not UTF-8'],
])('names what is wrong with a file: %#', (content, cause) => expect(read(content)).rejects.toThrow(cause));

test('a damaged file gives only checkpoints that were signed, or is refused', () => {
  const files = fc.oneof(damagedBytes(Buffer.from(`${one}\n${other}\n`)), reshapedJson({ items: both }));
  const check = async (content) => expect(both).toEqual(expect.arrayContaining(await read(content)));
  return fuzz(files, check, UserError);
});
