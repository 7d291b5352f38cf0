import { useEffect } from 'react';
import { api, dataOf, type Body } from '../../api/api';
import { about, type Case } from '../../comments/case';
import type { Desk } from '../desk';
import { patiently } from '../list/fetching';
import { isOutdated } from '../list/row';
import { useStore } from '../../ui/store';

const PATH = '/api/v1/admin/comments/{id}/claim';
const DWELL_MS = 2000;
const BY_HAND = { seconds: 900, force: true };

async function claim({ list }: Desk, comment: Case, body: Body<'claimCase'> | null): Promise<Case['claim']> {
  const request = { ...about(comment), ...patiently() };
  const answer = await dataOf(body ? api.PUT(PATH, { ...request, body }) : api.DELETE(PATH, request));
  list.change([answer], (row, now) => ({ ...row, now }));
  return answer.claim;
}

export function takeClaim(desk: Desk, comment: Case): void {
  void desk.outbox.send(() => claim(desk, comment, BY_HAND), 'Not claimed');
}

export function releaseClaim(desk: Desk, comment: Case): void {
  void desk.outbox.send(() => claim(desk, comment, null), 'Not released');
}

/** Claims the waiting comment that a moderator is reading, and lets it go when they move on. */
export function useClaimWhileReading(desk: Desk, mayRuleOn: (site: string) => boolean): void {
  const { cursor, isEngaged } = useStore(desk.list);
  const isWaiting = cursor && (cursor.read.status === 'held' || cursor.read.reports > 0);
  const id = isEngaged && isWaiting && mayRuleOn(cursor.read.site) ? cursor.read.id : undefined;

  useEffect(() => {
    if (!id) return undefined;
    let taken: { comment: Case; claim: Case['claim'] } | undefined;
    const take = async () => {
      const row = desk.list.find(id);
      if (!row || row.now.claim || row.expected || isOutdated(row)) return;
      taken = { comment: row.now, claim: await claim(desk, row.now, {}) };
    };
    const release = async () => {
      const row = desk.list.find(id);
      // A ruling may have ended the claim, or one by hand replaced it.
      if (taken && (!row || row.now.claim?.expires_at === taken.claim?.expires_at))
        await claim(desk, taken.comment, null);
    };
    let hasDwelt = false;
    const timer = setTimeout(() => {
      hasDwelt = true;
      void desk.outbox.send(take);
    }, DWELL_MS);
    return () => {
      clearTimeout(timer);
      if (hasDwelt) void desk.outbox.send(release);
    };
  }, [desk, id]);
}
