import type { CommentSubmitted } from '@moderato/events';
import { decide, gatherFacts, NO_RECORD, resolvePolicy } from '@moderato/policy';
import type { AuthorRecord, FilterReport, PolicyDocument, Restraint, Verdict } from '@moderato/policy';
import { aComment } from './factories';

interface Circumstances extends Partial<CommentSubmitted> {
  approved?: number;
  record?: Partial<AuthorRecord>;
  banned?: boolean;
  shadowBanned?: boolean;
  restraint?: Restraint;
  content?: string;
}

export function aReport(score: number, changes: Partial<FilterReport> = {}): FilterReport {
  return { filter: 'local', status: 'ham', score, rules: [], stop: false, ...changes };
}

/** Unless the document names a preset, spam starts above 0.7. */
export function verdictOn(
  document: PolicyDocument & { thresholds?: object },
  reports: FilterReport[] = [],
  {
    approved = 0,
    record,
    banned = false,
    shadowBanned,
    restraint,
    content = 'Hello there',
    ...changes
  }: Circumstances = {},
): Verdict {
  const policy = resolvePolicy(
    document.preset ? document : { ...document, thresholds: { spam: 0.7, ...document.thresholds } },
  );
  const findings = {
    reports,
    evidence: [],
    banned,
    shadowBanned,
    restraint,
    record: { ...NO_RECORD, approved, ...record },
  };
  return decide(gatherFacts(aComment(content, changes), findings, policy), policy);
}
