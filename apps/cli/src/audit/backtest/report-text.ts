import type { BacktestReport, ComparisonView, CoverageView, ShadowReport } from '@moderato/audit';
import { excerpt, oneLine, plural } from '@moderato/text';
import { tableOf } from '../table';

const NOTHING = 'The archive has no automatic decision of this site in that period.';
const EFFECTS = { left_out: 'Left out', estimated: 'Estimated', unknown: 'Not known' };

export function backtestText(report: BacktestReport): string {
  if (report.decisions === 0) return NOTHING;
  return paragraphs([[periodOf(report)], ...comparisonOf('The draft', report), gapsOf(report)]);
}

export function shadowText(report: ShadowReport): string {
  if (report.decisions === 0) return NOTHING;
  const rules = report.rules.flatMap((rule) => {
    const failures = rule.failed > 0 ? `, and failed on ${rule.failed}` : '';
    const heading = `"${rule.name}": ${rule.action} when ${oneLine(rule.when)}`;
    return [
      [heading, `It matched ${plural(rule.matched, 'comment')}${failures}.`],
      ...comparisonOf('It', rule),
    ];
  });
  return paragraphs([
    [periodOf(report)],
    ...(rules.length > 0 ? rules : [['No rule was in shadow.']]),
    gapsOf(report),
  ]);
}

function periodOf({ decisions, first_at, last_at }: CoverageView): string {
  return `${plural(decisions, 'decision')}, from ${first_at ?? ''} to ${last_at ?? ''}.`;
}

function comparisonOf(subject: string, comparison: ComparisonView): string[][] {
  const { evaluated, changed, actions, changes } = comparison;
  if (evaluated === 0) return [['None of them could be evaluated.']];
  const counts = actions
    .filter(({ before, after }) => before + after > 0)
    .map(({ action, before, after }) => [action, before, after]);
  return [
    [
      `${subject} would have changed ${changed.toLocaleString('en')} of ${plural(evaluated, 'decision')} (${percent(changed / evaluated)}).`,
    ],
    tableOf([['', 'before', 'after'], ...counts]),
    ...changes.map(changeOf),
    agreementOf(comparison),
  ];
}

function changeOf({ from, to, count, examples }: ComparisonView['changes'][number]): string[] {
  const shown = examples.flatMap(({ comment_id, revision, excerpt: text, before, after, ruling }) => [
    `  ${text === null ? '(erased)' : `"${excerpt(oneLine(text), 100)}"`}`,
    `    ${comment_id}${revision > 1 ? `, revision ${revision}` : ''}${ruling ? `, ruled ${ruling}` : ''}`,
    `    before: ${oneLine(before.reasons.slice(0, 2).join(' '))}`,
    `    after:  ${oneLine(after.reasons.slice(0, 2).join(' '))}`,
  ]);
  return [`${from} -> ${to}: ${count.toLocaleString('en')}`, ...shown];
}

function agreementOf({ agreement: { ruled, before, after } }: ComparisonView): string[] {
  if (ruled === 0) return ['Moderators have ruled on none of them.'];
  return tableOf([
    [`Of ${plural(ruled, 'ruling')}`, 'before', 'after'],
    ['agreed', percent(before.rate ?? 0), percent(after.rate ?? 0)],
    ['published, but removed', before.published_but_removed, after.published_but_removed],
    ['held, but approved', before.held_but_approved, after.held_but_approved],
    ['blocked, but approved', before.blocked_but_approved, after.blocked_but_approved],
  ]);
}

function gapsOf({ gaps }: CoverageView): string[] {
  return gaps.map(
    ({ effect, decisions, detail }) =>
      `${EFFECTS[effect]}${decisions === null ? '' : `, ${plural(decisions, 'decision')}`}: ${detail}`,
  );
}

function percent(share: number): string {
  return `${(share * 100).toFixed(1)}%`;
}

function paragraphs(all: string[][]): string {
  return all
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n');
}
