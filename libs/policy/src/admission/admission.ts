import { characterCount, plural } from '@moderato/text';
import type { Refusal } from '../decision/verdict';
import { sectionOf, type Policy, type Section } from '../document/policy';

const DAY_MS = 86_400_000;

export interface KnownTarget {
  comments_enabled: boolean;
  published_at: Date | string | null;
}

/** Whole days. A target that is not published yet has the age 0, and one with no date has none. */
export function ageInDays(publishedAt: Date | string | null, at: Date | string): number | null {
  if (publishedAt === null) return null;
  return Math.max(0, Math.floor((new Date(at).getTime() - new Date(publishedAt).getTime()) / DAY_MS));
}

export function hasReached(ageDays: number | null, limitDays: number): boolean {
  return limitDays > 0 && ageDays !== null && ageDays >= limitDays;
}

/** Why this target takes no comment, if it takes none. `target` is undefined when the site never described it. */
export function targetRefusal(
  policy: Policy,
  type: string,
  target: KnownTarget | undefined,
  at: Date,
): Refusal | undefined {
  const { types, must_exist } = policy.targets;
  if (types && !types.includes(type)) {
    return { code: 'target_type_not_allowed', detail: `The target type must be one of ${types.join(', ')}.` };
  }
  if (!target)
    return must_exist ? { code: 'unknown_target', detail: 'The site has no such target.' } : undefined;
  if (!target.comments_enabled) return { code: 'comments_closed', detail: 'Comments are turned off here.' };

  const limit = sectionOf(policy, type).age.close_after_days;
  if (!hasReached(ageInDays(target.published_at, at), limit)) return undefined;
  return { code: 'comments_closed', detail: `Comments close ${plural(limit, 'day')} after publication.` };
}

/** What is wrong with the text's length, as the end of a sentence about it. */
export function lengthFault(
  content: string,
  { min_length, max_length }: Section['content'],
): string | undefined {
  if (characterCount(content.trim()) < min_length)
    return `must be at least ${plural(min_length, 'character')}`;
  if (characterCount(content) > max_length) return `must be at most ${plural(max_length, 'character')}`;
  return undefined;
}
