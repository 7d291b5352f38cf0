import { sectionOf, type Policy } from '@moderato/policy';
import { isDeepStrictEqual } from 'node:util';

/** These can change what becomes of a comment, by way of what browsers, readers and authors do next. */
const SITE_KEYS = ['rate_limit', 'reports', 'strikes', 'browser'] as const;

/** The keys in which the draft differs, and of which the archive cannot tell what they would have done. */
export function unsimulatedChanges(policy: Policy, draft: Policy): string[] {
  const stepsOf = (of: Policy, type: string) => ({
    ...sectionOf(of, type).form,
    refuse_duplicates: undefined,
  });
  const types = ['', ...Object.keys({ ...policy.sections, ...draft.sections })];
  const changesForm = types.some((type) => !isDeepStrictEqual(stepsOf(policy, type), stepsOf(draft, type)));
  return [
    ...(changesForm ? ['form'] : []),
    ...SITE_KEYS.filter((key) => !isDeepStrictEqual(policy[key], draft[key])),
  ];
}
