import type { Answer } from '@moderato/client';
import { DECLARATIONS_LIMIT_BYTES } from '@moderato/policy';
import { UserError } from '@moderato/settings';
import { oneLine, plural } from '@moderato/text';
import { AdminClient, Refusal } from '../admin/admin-client';
import { describeApplied, diffOf } from './applied-text';
import { placed, readSiteFiles, type FileFault, type SiteFile } from './site-files';

export interface ApplyOptions {
  url: string;
  keys: boolean;
  dryRun?: boolean;
  json?: boolean;
}

export async function apply(folder: string, options: ApplyOptions): Promise<void> {
  const client = new AdminClient(options.url);
  const files = await readSiteFiles(folder);
  const faults = files.flatMap((file) => file.faults.map((fault) => placed(file, fault)));
  if (faults.length > 0) refuse(faults, options);

  const body = { sites: files.map(({ declaration }) => declaration), dry_run: options.dryRun };
  if (Buffer.byteLength(JSON.stringify(body)) > DECLARATIONS_LIMIT_BYTES) {
    throw new UserError(
      `The sites are over ${DECLARATIONS_LIMIT_BYTES / 1024 ** 2} MB together. Split the folder.`,
    );
  }
  const applied = await client
    .call<Answer<'applySites'>>('POST', 'sites/apply', body)
    .catch((error: unknown) => {
      const inFiles = error instanceof Refusal ? faultsIn(files, error) : [];
      if (inFiles.length > 0) refuse(inFiles, options);
      throw error;
    });

  const sites = applied.sites.map(({ keys, ...site }) => ({ ...site, ...(options.keys && { keys }) }));
  const withDiffs = () =>
    sites.map(({ before, after, ...site }) => ({ ...site, diff: diffOf(before, after) }));
  console.log(
    options.json
      ? JSON.stringify({ ...applied, sites: withDiffs() })
      : describeApplied({ ...applied, sites }),
  );
}

function faultsIn(files: SiteFile[], { faults }: Refusal): FileFault[] {
  return faults.flatMap(({ pointer, detail }) => {
    const [, at, rest = ''] = /^\/sites\/(\d+)(.*)/s.exec(pointer) ?? [];
    const file = files[Number(at)];
    return file ? [placed(file, { pointer: rest, detail })] : [];
  });
}

function refuse(errors: FileFault[], { json }: ApplyOptions): never {
  if (json) console.log(JSON.stringify({ errors }));
  for (const { file, line, pointer, detail } of errors) {
    console.error(
      oneLine([line === null ? file : `${file}:${line}`, pointer, detail].filter(Boolean).join(': ')),
    );
  }
  throw new UserError(`Nothing was applied, because of ${plural(errors.length, 'fault')}.`);
}
