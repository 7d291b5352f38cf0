import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { rowOf, type Source } from './sources';

/** The last two columns. The others are left alone, since an empty date gives the label away. */
const CONTENT_AND_CLASS =
  /^[^,\n]*,(?:"(?:[^"]|"")*"|[^,\n]*),[^,\n]*,(?:"((?:[^"]|"")*)"|([^,\n]*)),([01])\r?$/gm;

/** The YouTube Spam Collection as published, one source for each video. */
export function videos(data: string): Source[] {
  const folder = join(data, 'youtube');
  const files = readdirSync(folder).filter((file) => file.endsWith('.csv'));
  return files.sort().map((file) => ({
    name: file.replace(/^.*-|\.csv$/g, ''),
    rows: Array.from(
      readFileSync(join(folder, file), 'utf8').matchAll(CONTENT_AND_CLASS),
      ([, quoted, bare = '', kind]) =>
        rowOf(kind === '1' ? 'spam' : 'ham', {
          content: quoted?.replaceAll('""', '"') ?? bare,
          name: null,
          url: null,
          email: null,
        }),
    ),
  }));
}
