import type { Label } from '../cases/case';
import type { CaseFile } from '../cases/case-file';
import { applyRuling } from '../rulings/apply-ruling';

const ORDERS = {
  spam: { status: 'spam', reason: 'The site reported it as spam.' },
  ham: { status: 'visible', reason: 'The site reported it as not spam.' },
} as const;

/** Event ids sort by time, so a repeated or overtaken label undoes no later ruling. */
export function noteLabel(file: CaseFile, label: Label): void {
  if (file.state.deleted_by || label.event_id <= (file.state.label?.event_id ?? '')) return;
  file.amend({ label });
  if (file.latest) ruleByLabel(file);
}

/** A label can come before the comment's first decision, and then follows on that. */
export function ruleByLabel(file: CaseFile): void {
  const { label } = file.state;
  if (label) applyRuling(file, ORDERS[label.label], label.by);
}
