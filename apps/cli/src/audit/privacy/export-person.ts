import { UserError } from '@moderato/settings';
import { writeLines } from '../archive/export';
import { longCall } from '../archive/long-call';
import { auditQuery } from '../audit-options';
import { personName, type PersonOptions } from './person-name';

/** Enough to hold the last line. */
const TAIL_BYTES = 4096;

interface End {
  services: { service: string; answered: boolean }[];
}

export async function exportPerson(options: PersonOptions): Promise<void> {
  const { chunks } = await longCall(
    options.url,
    'POST',
    `people/export?${auditQuery(options)}`,
    personName(options),
  );
  let tail = Buffer.alloc(0);
  async function* watched(): AsyncGenerator<Buffer> {
    for await (const chunk of chunks) {
      tail = Buffer.concat([tail, chunk]).subarray(-TAIL_BYTES);
      yield chunk;
    }
  }
  if (!(await writeLines(watched(), 'records'))) return;

  const last = tail.toString().trimEnd().split('\n').at(-1) ?? '';
  if (!last.startsWith('{"kind":"end"')) throw new UserError('The export was cut short.');
  const silent = (JSON.parse(last) as End).services
    .filter(({ answered }) => !answered)
    .map(({ service }) => service);
  if (silent.length === 0) return;
  console.error(`moderato: The export is not complete. These services did not answer: ${silent.join(', ')}.`);
  process.exitCode = 2;
}
