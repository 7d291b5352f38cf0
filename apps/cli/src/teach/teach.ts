import { excerpt, toStorable } from '@moderato/text';
import { AdminClient } from '../admin/admin-client';
import { labelledRows, type LabelledRow, type ReadOptions } from '../comment-files';

export interface TeachOptions extends Omit<ReadOptions, 'onNotice'> {
  site: string;
  url: string;
  json?: boolean;
}

const MAX_EXAMPLES = 200;
const SEND_AT_BYTES = 1_000_000;

export async function teach(path: string, options: TeachOptions): Promise<void> {
  const client = new AdminClient(options.url);
  const counts = { spam: 0, ham: 0, changed: 0 };
  let examples: object[] = [];
  let bytes = 0;
  const send = async () => {
    const route = `model/examples?site=${encodeURIComponent(options.site)}`;
    counts.changed += (await client.call<{ changed: number }>('POST', route, { examples })).changed;
    [examples, bytes] = [[], 0];
  };

  for await (const row of labelledRows(path, { ...options, onNotice: (message) => console.error(message) })) {
    const example = exampleFrom(row);
    counts[row.label]++;
    bytes += Buffer.byteLength(JSON.stringify(example));
    if (examples.push(example) === MAX_EXAMPLES || bytes >= SEND_AT_BYTES) await send();
  }
  await send();
  const sentence = `Taught ${counts.spam} spam and ${counts.ham} ham, of which ${counts.changed} were news.`;
  console.log(options.json ? JSON.stringify(counts) : sentence);
}

/** Old spam is often oversized or damaged, and its beginning teaches all the same. */
function exampleFrom({ label, sample: { content, name, url, email } }: LabelledRow): object {
  const fit = (text: string | null, limit: number) => text && toStorable(excerpt(text, limit));
  return {
    label,
    content: fit(content, 20_000),
    name: fit(name, 100),
    url: fit(url, 1000),
    email: fit(email, 160),
  };
}
