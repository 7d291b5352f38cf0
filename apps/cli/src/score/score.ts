import { UserError } from '@moderato/settings';
import { once } from 'node:events';
import { LABEL_HELP, labelOf, openCommentFile, type ReadOptions, type Row } from '../comment-files';
import { OfflineSite, type SiteOptions } from './offline-site';
import { Quality } from './quality';

export interface ScoreOptions extends SiteOptions, Omit<ReadOptions, 'onNotice'> {
  summary?: boolean;
  json?: boolean;
}

const WRITE_AT_CHARACTERS = 64 * 1024;

export async function score(path: string, options: ScoreOptions): Promise<void> {
  // `| head` has seen enough.
  process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1));
  const reading = { ...options, onNotice: (message: string) => console.error(message) };
  const site = await OfflineSite.open(options, reading);
  try {
    const { rows } = await openCommentFile(path, reading);
    if (!options.summary) await printRows(rows, site);
    else console.log((await measure(rows, site, path)).report({ json: options.json }));
  } finally {
    await site.close();
  }
}

async function printRows(rows: AsyncIterable<Row>, site: OfflineSite): Promise<void> {
  let unwritten = '';
  const flush = async () => {
    if (!process.stdout.write(unwritten)) await once(process.stdout, 'drain');
    unwritten = '';
  };
  try {
    for await (const row of rows) {
      unwritten += `${JSON.stringify(await lineFor(row, site))}\n`;
      if (unwritten.length >= WRITE_AT_CHARACTERS || process.stdout.isTTY) await flush();
    }
  } finally {
    await flush();
  }
}

async function lineFor(row: Row, site: OfflineSite): Promise<object> {
  const { line } = row;
  if (row.kind === 'bad')
    return {
      line,
      spam_score: null,
      action: null,
      spam_rules: [],
      error: { code: row.code, detail: row.detail },
    };
  const { verdict, evidence, facts } = await site.judge(row);
  const { spam_score, action, spam_rules, reasons } = verdict;
  const model = facts.reports.find((report) => report.model)?.model;
  return { line, spam_score, action, spam_rules, reasons, model, evidence, label: labelOf(row) };
}

async function measure(rows: AsyncIterable<Row>, site: OfflineSite, path: string): Promise<Quality> {
  const quality = new Quality();
  for await (const row of rows) {
    if (row.kind === 'bad') console.error(`line ${row.line}: ${row.detail} [${row.code}]`);
    const label = row.kind === 'comment' ? labelOf(row) : undefined;
    if (row.kind === 'comment' && label) quality.add(label, (await site.judge(row)).verdict);
    else quality.skipped++;
  }
  if (quality.isEmpty)
    throw new UserError(`--summary needs labels, and ${path} has none. It needs ${LABEL_HELP}.`);
  return quality;
}
