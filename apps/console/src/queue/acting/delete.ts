import { api, dataOf } from '../../api/api';
import type { Case } from '../../comments/case';
import { confirmFirst } from '../../ui/confirm';
import { countOf } from '../../ui/format';
import { notifyDone } from '../../ui/notify';
import type { Desk } from '../desk';
import { chunksOf, MAX_IDS, patiently } from '../list/fetching';
import { rowOf } from '../list/row';
import { describeAll } from './outcomes';

export function confirmDeletion(desk: Desk, comments: Case[]): void {
  confirmFirst({
    title: `Delete ${describeAll(comments)}?`,
    body: 'All replies are deleted too. This cannot be undone: to take a comment down and keep that choice, hide it.',
    action: 'Delete',
    danger: true,
    onConfirm: () => void desk.outbox.send(() => deleteAll(desk, comments), 'Not deleted'),
  });
}

async function deleteAll({ list }: Desk, comments: Case[]): Promise<void> {
  let count = 0;
  for (const [site, own] of Map.groupBy(comments, (comment) => comment.site)) {
    for (const ids of chunksOf(
      own.map(({ id }) => id),
      MAX_IDS,
    )) {
      const request = { params: { query: { site } }, body: { ids }, ...patiently() };
      const { deleted, not_found } = await dataOf(api.POST('/api/v1/admin/comments/delete', request));
      const gone = [...deleted, ...not_found].map((id) => ({ id }));
      list.change(gone, ({ read }) => rowOf({ ...read, status: 'deleted', reports: 0, claim: null }));
      count += deleted.length;
    }
  }
  notifyDone(`Deleted ${countOf(count, 'comment')}.`);
}
