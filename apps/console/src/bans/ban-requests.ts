import { api, dataOf } from '../api/api';
import { refresh } from '../api/query-client';
import { about } from '../comments/case';
import type { BanTerms } from './ban-form';
import type { Ban, Subject } from './subject';

export const refreshBans = refresh('bans');

export async function createBans(
  banned: (Subject & { site: string; comment_id?: string })[],
  terms: BanTerms,
): Promise<Ban[]> {
  const answers = await Promise.all(
    [...Map.groupBy(banned, ({ site }) => site)].map(([site, own]) => {
      const subjects = own.map(({ kind, value, comment_id }) => ({ [kind]: value, comment_id }));
      return dataOf(
        api.POST('/api/v1/admin/comments/bans', {
          params: { query: { site } },
          body: { ...terms, subjects },
        }),
      );
    }),
  ).finally(refreshBans);
  return answers.flatMap(({ items }) => items);
}

export function liftBan(ban: Ban): Promise<Ban> {
  return dataOf(api.POST('/api/v1/admin/comments/bans/{id}/lift', about(ban))).finally(refreshBans);
}

export async function deleteBans(bans: Ban[]): Promise<void> {
  await Promise.all(
    bans.map((ban) => dataOf(api.DELETE('/api/v1/admin/comments/bans/{id}', about(ban)))),
  ).finally(refreshBans);
}
