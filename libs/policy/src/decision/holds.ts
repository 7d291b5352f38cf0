import { plural } from '@moderato/text';
import { hasReached } from '../admission/admission';
import type { Section } from '../document/policy';
import { detectorStatus } from './detector';
import type { Facts } from './facts';
import type { Outcome } from './outcome';

const hold = (reason: string): Outcome => ({ action: 'hold', reason });

export function premoderation(facts: Facts, section: Section): Outcome[] {
  const { mode, approved_needed: needed } = section.premoderation;
  if (mode === 'all') return [hold('Every comment here waits for a moderator.')];
  if (mode === 'first_timers' && facts.author_record.approved < needed) {
    const sofar = `this one has ${facts.author_record.approved}`;
    return [
      hold(
        `Comments wait for a moderator until their author is verified and has ${plural(needed, 'approved comment')}; ${sofar}.`,
      ),
    ];
  }
  const detector = detectorStatus(facts.reports, section);
  if (mode === 'on_failure' && (detector === 'failed' || detector === 'disabled')) {
    return [
      hold(`The spam detector ${detector === 'failed' ? 'failed' : 'is disabled'}, so a moderator decides.`),
    ];
  }
  return [];
}

export function oldTarget(
  { target_age_days: age }: Facts,
  { age: { hold_after_days: limit } }: Section,
): Outcome[] {
  return hasReached(age, limit)
    ? [hold(`Comments are held from ${plural(limit, 'day')} after publication.`)]
    : [];
}

export function failedChecks({ reports, failed_fields }: Facts, { filters }: Section): Outcome[] {
  const needed = reports.filter(
    ({ filter, status }) => status === 'failed' && filters[filter]?.hold_on_failure,
  );
  return [
    ...needed.map(({ filter }) => hold(`Nothing is published without the ${filter} filter's answer.`)),
    ...failed_fields.map((plugin) => hold(`The form field of the ${plugin} plugin could not be checked.`)),
  ];
}
