import { backoffMs, pause } from '@moderato/concurrency';
import { MAX_IMPORT_BATCH, type ImportOutcome } from '@moderato/events';
import { UserError } from '@moderato/settings';
import { AdminClient, Refusal } from '../admin/admin-client';
import type { ImportOptions } from './options';
import type { Staged } from './staging/staging';
import type { Summary } from './summary';

/** One more comment of the greatest size still fits the instance's limit. */
const SEND_AT_BYTES = 512 * 1024;
const PATIENCE = { silentMs: 10_000, maxMs: 600_000 };

/** Sends one batch at a time, so that every parent is there before its replies. */
export class Sender {
  private readonly client: AdminClient;
  private readonly route: string;

  constructor(
    private readonly options: ImportOptions,
    private readonly summary: Summary,
    private readonly say: (message: string) => void,
  ) {
    this.client = new AdminClient(options.url);
    this.route = `comments/import?site=${encodeURIComponent(options.site)}`;
  }

  /** Finds a wrong address, token or site before a long file is read. */
  async check(): Promise<void> {
    await this.client.call('POST', this.route, { source: 'check', dry_run: true, comments: [] });
  }

  async send(source: string, staged: Iterable<Staged>, onSent: (count: number) => void): Promise<void> {
    const { dryRun = false, teach } = this.options;
    let sent = 0;
    for (const batch of batchesOf(staged)) {
      const comments = batch.map(({ comment, position }) => ({
        ...comment,
        position,
        teaches: teach && comment.teaches,
      }));
      const outcomes = await this.post({ source, dry_run: dryRun, comments });
      for (const [at, outcome] of outcomes.entries()) this.summary.count(batch[at] as Staged, outcome);
      onSent((sent += batch.length));
    }
  }

  private async post(body: object): Promise<ImportOutcome[]> {
    const started = Date.now();
    let isSaid = false;
    for (let failures = 0; ; failures++) {
      try {
        return (await this.client.call<{ outcomes: ImportOutcome[] }>('POST', this.route, body)).outcomes;
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
        const waited = Date.now() - started;
        const willPass = error instanceof Refusal && (error.status === 429 || error.status === 503);
        if (!willPass || waited > PATIENCE.maxMs) {
          throw new UserError(`${error.message} (The same command goes on where this one stopped.)`);
        }
        if (waited > PATIENCE.silentMs && !isSaid) this.say(`Waiting for the instance: ${error.message}`);
        isSaid = waited > PATIENCE.silentMs;
        await pause(backoffMs(failures, { firstMs: 100, maxMs: 1000 }));
      }
    }
  }
}

function* batchesOf(staged: Iterable<Staged>): Generator<Staged[]> {
  let batch: Staged[] = [];
  let bytes = 0;
  for (const one of staged) {
    bytes += Buffer.byteLength(JSON.stringify(one.comment));
    if (batch.push(one) < MAX_IMPORT_BATCH && bytes < SEND_AT_BYTES) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}
