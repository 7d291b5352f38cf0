import { eventually } from '@moderato/testing';
import { randomUUID } from 'node:crypto';

export function oldComment(content, changes = {}) {
  return {
    origin_id: randomUUID(),
    target_type: 'article',
    target_id: '1',
    status: 'visible',
    teaches: true,
    content,
    author: { name: 'Reader' },
    created_at: '2014-04-29T15:21:27Z',
    ...changes,
  };
}

export const send = (site, comments) =>
  site.admin.post('admin/comments/import', { source: 'Old blog', comments });

/** Returns the ids that the comments got, once moderators see them. */
export async function bringIn(site, ...comments) {
  expect((await send(site, comments)).body).toEqual({ outcomes: comments.map(() => 'imported') });
  const { items } = (await site.admin.get('admin/comments/export')).body;
  const ids = comments.map((comment) => items.find(({ origin_id }) => origin_id === comment.origin_id).id);
  for (const id of ids)
    await eventually(async () => expect((await site.admin.get(`admin/comments/${id}`)).status).toBe(200));
  return ids;
}

export function labelsBecome(site, labels) {
  return eventually(async () => expect((await site.admin.get('admin/model')).body.labels).toEqual(labels));
}
