import { UserError } from '@moderato/settings';
import { damagedBytes, fuzz, reshapedJson } from '@moderato/testing/fuzz';
import fc from 'fast-check';
import { Readable } from 'node:stream';
import { readBackup } from './backup-file';

const HEADER = {
  format: 'moderato-backup/1',
  release: '1.0.0',
  made_at: '2026-03-01T00:00:00.000Z',
  layout: { migrations: { ban: ['Bans1'] }, tables: { 'ban.bans': ['id', 'reason'] } },
  sequences: { 'ban.positions': '7' },
};
const fileWith = (header) => Buffer.from(`${header}\n{"table":"ban.bans"}\n"(1,Zoë)"\n`);

it('reads tables and rows from a damaged backup, or says that it is damaged', () => {
  const files = fc.oneof(damagedBytes(fileWith(JSON.stringify(HEADER))), reshapedJson(HEADER).map(fileWith));
  const check = async (bytes) => {
    const { lines } = await readBackup(Readable.from([bytes.subarray(0, 50), bytes.subarray(50)]));
    for await (const line of lines) expect(typeof (line.table ?? line)).toBe('string');
  };
  return fuzz(files, check, UserError);
});
