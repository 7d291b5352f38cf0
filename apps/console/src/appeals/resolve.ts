import { api, dataOf, type Body } from '../api/api';
import { refreshBans } from '../bans/ban-requests';
import { about } from '../comments/case';
import { countOf } from '../ui/format';
import { notifyDone } from '../ui/notify';
import { askForReason } from '../ui/reason-dialog';
import type { Appeal } from './appeals-query';

const description = 'They will read this.';

async function resolve(appeal: Appeal, body: Body<'resolveAppeal'>): Promise<void> {
  const path = '/api/v1/admin/comments/unban-requests/{id}/resolve';
  const { status } = await dataOf(api.POST(path, { ...about(appeal), body })).finally(refreshBans);
  notifyDone(`The appeal is ${status}.`);
}

function consequencesOf({ against, bans }: Appeal): string {
  return [
    against === 'take_down' && 'The comment is restored, and its strike withdrawn.',
    bans.length > 0 && `This lifts ${countOf(bans.length, 'ban')}.`,
    bans.some(({ user_id }) => user_id === null) && 'Everyone else at a banned address is freed too.',
  ]
    .filter(Boolean)
    .join(' ');
}

export function askToApprove(appeal: Appeal): void {
  askForReason('Approve the appeal', {
    lead: consequencesOf(appeal),
    description,
    action: 'Approve',
    color: 'green',
    isOptional: true,
    onSubmit: (reason) => resolve(appeal, { action: 'approve', reason: reason || null }),
  });
}

export function askToReject(appeal: Appeal): void {
  askForReason('Reject the appeal', {
    description,
    action: 'Reject',
    color: 'red',
    onSubmit: (reason) => resolve(appeal, { action: 'reject', reason }),
  });
}
