import type { BacktestReport, ShadowReport } from '@moderato/audit';
import type { AuditOptions } from '../audit-options';
import { readDraft } from './draft-file';
import { runInFile } from './in-file';
import { runOnInstance } from './on-instance';
import { backtestText, shadowText } from './report-text';

export interface TrialOptions extends AuditOptions {
  file?: string;
  limit: number;
  examples: number;
}

export async function backtest(options: TrialOptions & { policy: string }): Promise<void> {
  const { file, json } = options;
  const { document, policy } = await readDraft(options.policy);
  const report = await (file === undefined
    ? runOnInstance('backtests', options, document)
    : runInFile(file, options, policy));
  console.log(json ? JSON.stringify(report) : backtestText(report as BacktestReport));
}

export async function shadow(options: TrialOptions): Promise<void> {
  const { file, json } = options;
  const report = await (file === undefined
    ? runOnInstance('shadow-reports', options)
    : runInFile(file, options));
  console.log(json ? JSON.stringify(report) : shadowText(report as ShadowReport));
}
