import type { Report, RunView } from '@moderato/audit';
import { backoffMs, pause } from '@moderato/concurrency';
import { UserError } from '@moderato/settings';
import { AdminClient } from '../../admin/admin-client';
import { auditQuery } from '../audit-options';
import { withProgress } from '../progress';
import type { TrialOptions } from './backtest';

const SIGNALS = ['SIGINT', 'SIGTERM'] as const;

/** Starts a run, and follows it to its end. An interrupt cancels it on the instance too. */
export async function runOnInstance(
  kind: 'backtests' | 'shadow-reports',
  options: TrialOptions,
  draft?: object,
): Promise<Report> {
  const query = auditQuery(options, { limit: String(options.limit), examples: String(options.examples) });
  const client = new AdminClient(options.url);
  let run = await client.call<RunView>('POST', `audit/${kind}?${query}`, draft);
  const path = `audit/${kind}/${run.id}?${auditQuery(options)}`;

  let method: 'GET' | 'DELETE' = 'GET';
  const cancel = () => (method = 'DELETE');
  await withProgress('decisions', async (show) => {
    for (const signal of SIGNALS) process.once(signal, cancel);
    for (let polls = 0; run.status === 'queued' || run.status === 'running'; polls++) {
      await pause(backoffMs(polls, { maxMs: 500 }));
      run = await client.call<RunView>(method, path);
      show(run.done, run.total ?? undefined);
    }
  }).finally(() => SIGNALS.forEach((signal) => process.off(signal, cancel)));

  if (run.report) return run.report;
  throw new UserError(run.error ?? 'It was cancelled.');
}
