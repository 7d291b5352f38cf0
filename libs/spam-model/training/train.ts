import { createHash } from 'node:crypto';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { toModelFile } from '../src/base/model-file';
import { fit } from './fit';
import { trainingSources } from './sources';

export function main(data: string, library: string): void {
  const { bias, buckets } = toModelFile(fit(trainingSources(data)));
  const version = createHash('sha256').update(`${bias} ${buckets}`).digest('hex').slice(0, 12);
  const text = `${JSON.stringify({ version, bias, buckets }, null, 2)}\n`;
  writeFileSync(join(library, 'src/base/weights.json'), text);
  console.log(`Wrote model ${version}, ${text.length} bytes`);
}
