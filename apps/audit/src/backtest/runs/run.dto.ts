import { IntegerField } from '@moderato/http';
import { z } from 'zod';
import { PeriodQuery } from '../../export/period.dto';
import { DEFAULT_DECISIONS, DEFAULT_EXAMPLES, MAX_DECISIONS, MAX_EXAMPLES } from '../history/scope';
import { backtestReport, shadowReport, type Report } from '../report/report';

export class RunQuery extends PeriodQuery {
  @IntegerField({
    min: 1,
    max: MAX_DECISIONS,
    optional: true,
    inQuery: true,
    description: `Of the period's decisions, this many of the latest. Default ${DEFAULT_DECISIONS}.`,
  })
  limit = DEFAULT_DECISIONS;

  @IntegerField({
    min: 0,
    max: MAX_EXAMPLES,
    optional: true,
    inQuery: true,
    description: `For each change. Default ${DEFAULT_EXAMPLES}.`,
  })
  examples = DEFAULT_EXAMPLES;
}

const run = z.object({
  id: z.uuid(),
  status: z.enum(['queued', 'running', 'done', 'cancelled', 'failed']),
  done: z.int().describe('Decisions gone through so far.'),
  total: z.int().nullable().describe('Null until they are counted.'),
  error: z.string().nullable().describe('Why it failed.'),
  started_at: z.iso.datetime(),
});

export const backtestView = run.extend({ report: backtestReport.nullable() });
export const shadowRunView = run.extend({ report: shadowReport.nullable() });

export type RunView = z.infer<typeof run> & { report: Report | null };

export interface RunKey {
  site: string;
  kind: 'backtest' | 'shadow report';
  id: string;
}
