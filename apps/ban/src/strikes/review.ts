import type { Actor } from '@moderato/events';
import { plural } from '@moderato/text';
import { isActive, newBan, type BanEntity } from '../bans/ban.entity';
import type { Person } from '../person';
import { countingSince, hoursOfNextBan, type Strike, type StrikeSettings } from './strike';

export const BY_POLICY: Actor = { kind: 'policy', name: 'policy' };

/** One person's state on one site. */
export interface PersonalRecord extends Person {
  /** Oldest first. */
  unspent: Strike[];
  /** Their founded bans, oldest first, each with the number of its strikes that still stand. */
  bans: (BanEntity & { strikes: number })[];
  hasNewStrike: boolean;
}

export interface Review {
  spent: { comment_id: string; ban_id: string }[];
  unfounded: string[];
  issued: BanEntity[];
}

/** What follows from a change to a person's strikes. */
export function review(record: PersonalRecord, settings: StrikeSettings, now: Date): Review {
  const result: Review = { spent: [], unfounded: [], issued: [] };
  const counting = record.unspent.filter(({ struck_at }) => struck_at > countingSince(settings, now));
  const spend = (count: number, { id }: BanEntity) =>
    result.spent.push(...counting.splice(0, count).map(({ comment_id }) => ({ comment_id, ban_id: id })));

  let earlierBans = 0;
  for (const ban of record.bans) {
    // Its strikes were erased, and not withdrawn.
    if (ban.strikes_needed === null || ban.outlives_erasure) continue;
    // A ban answers all that was ruled before it, so one bulk action brings one ban, however its events arrive.
    const answered = counting.filter(({ struck_at }) => struck_at <= ban.created_at).length;
    const wanted = Math.max(answered, ban.strikes_needed - ban.strikes);
    // Later strikes can stand in for withdrawn ones while it runs.
    if (wanted > (isActive(ban, now) ? counting.length : answered)) {
      result.unfounded.push(ban.id);
    } else {
      spend(wanted, ban);
      earlierBans++;
    }
  }

  const { ban_after } = settings;
  if (!record.hasNewStrike || ban_after === null || counting.length < ban_after) return result;
  const ban = newBan(
    {
      site: record.site,
      user_id: record.user_id,
      reason: `Automatic ban for ${plural(counting.length, 'comment')} taken down within ${plural(settings.within_days, 'day')}.`,
      comment_id: counting.at(-1)?.comment_id ?? null,
      strikes_needed: ban_after,
      created_at: now,
      created_by: BY_POLICY,
    },
    hoursOfNextBan(settings, earlierBans),
  );
  // It would name a wrong end, or take the place of a shadow ban that a moderator chose.
  if (
    record.bans.some(
      (other) =>
        (other.strikes_needed === null || other.outlives_erasure) && isActive(other, ban.until ?? now),
    )
  )
    return result;
  spend(counting.length, ban);
  return { ...result, issued: [ban] };
}
