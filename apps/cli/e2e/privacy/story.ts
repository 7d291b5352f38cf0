import { deadLetterOf, recordOf } from '@moderato/messaging';
import { eventually } from '@moderato/testing';
import { HELD_TEXT, SPAM_TEXT } from '../support/api';
import { webhookOn } from '../webhooks/receiver';
import { ok } from './requests';

// All that is theirs has "xanadu" in it, and all that is anyone else's "quentin".
export const MEMBER = { id: 'member-7731', name: 'Xanadu', email: 'Xanadu@mail.example', ip: '192.0.2.77' };
export const EMAIL = 'xanadu@mail.example';
const OTHER = { id: 'quentin', name: 'Quentin', email: 'quentin@mail.example' };
const EVENTS = ['comment.published', 'comment.held', 'comment.reported', 'ban.created', 'appeal.filed'];

export const POLICY = {
  filters: { campaigns: {}, words: { hold: { patterns: ['x.nadu-word'] } } },
  notifications: { moderators: ['quentin@staff.example'] },
};

/** A member, and a guest with the same address, leave something in every table that can hold a person. */
export async function liveThrough(platform) {
  const site = await platform.createSite(POLICY);
  const { server, admin } = site;
  await webhookOn(site, EVENTS);
  await eventually(async () => {
    await site.submit();
    expect(await platform.sql('SELECT FROM notification.webhook_deliveries')).not.toEqual([]);
  });
  const target = { owner_email: 'quentin@owner.example' };
  const say = (content, author = MEMBER, more = {}) => ok(site.submit(content, { author, target, ...more }));
  const as = (author) => `user_id=${author.id}`;

  const edited = await say('The first thing that xanadu had to say about the matter, at some length.');
  await ok(
    server.put(`comments/${edited.id}?${as(MEMBER)}`, { content: 'What xanadu says on second thought.' }),
  );
  const reply = await say('A reply by quentin.', OTHER, { parent_id: edited.id });
  await ok(server.post(`comments/${edited.id}/report?${as(OTHER)}`, { reason: 'Reported by quentin' }));
  await ok(server.post(`comments/${edited.id}/react?${as(OTHER)}`, { type: 'sad' }));
  await ok(server.post(`comments/${reply.id}/react?${as(OTHER)}`, { type: 'like' }));
  await ok(server.post(`comments/${reply.id}/react?${as(MEMBER)}`, { type: 'like' }));
  await ok(server.post(`comments/${reply.id}/report?${as(MEMBER)}`, { reason: 'Reported by xanadu' }));

  const hidden = await say('It holds a xanadu-word.');
  const ruling = { status: 'hidden', reason: 'A note on xanadu' };
  await ok(admin.patch(`admin/comments/${hidden.id}/status`, ruling, { 'moderato-actor': 'Quentin' }));
  const purged = await say(`${SPAM_TEXT}/xanadu`);
  await ok(site.rule(purged.id, { status: 'spam' }));
  await eventually(async () => expect(await platform.sql('SELECT FROM scoring.labels')).toHaveLength(1));
  await ok(admin.post('admin/comments/purge', { age_days: 0, statuses: ['spam'] }));

  const deleted = await say('Something that xanadu takes back.');
  await say('This goes along, says quentin.', OTHER, { parent_id: deleted.id });
  await ok(server.delete(`comments/${deleted.id}?${as(MEMBER)}`));
  const guests = await say(`${HELD_TEXT}/xanadu`, { name: 'Xanadu as a guest', email: EMAIL });
  await ok(admin.post('admin/comments/delete', { ids: [guests.id] }));

  const subscription = { target_type: 'article', target_id: '1', email: EMAIL };
  await ok(server.post(`subscriptions?${as(MEMBER)}`, subscription));
  const ban = await ok(
    admin.post('admin/comments/ban', { user_id: MEMBER.id, reason: 'Xanadu is rude', duration_hours: 1 }),
  );
  const appeal = await ok(
    server.post('comments/unban-request', { author: { id: MEMBER.id }, message: 'Xanadu is sorry for it.' }),
  );
  await ok(
    admin.post(`admin/comments/unban-requests/${appeal.id}/resolve`, {
      action: 'approve',
      reason: 'Xanadu is forgiven',
    }),
  );

  const events = await eventually(async () => {
    const rows = await platform.sql(
      'SELECT event, personal FROM audit.events WHERE personal::text ILIKE $1',
      ['%xanadu%'],
    );
    const all = rows.map(({ event, personal }) => ({ ...event, data: { ...event.data, personal } }));
    expect(all.filter(({ subject }) => subject === ban.id || subject === appeal.id)).toHaveLength(4);
    return all;
  });
  const failed = events.filter(({ type }) => type === 'comment.reported' || type === 'appeal.changed');
  const letterOf = (event) =>
    deadLetterOf(
      { record: { ...recordOf(event), position: '0' }, error: new Error('Failed'), attempts: 3 },
      { service: 'ban', group: 'ban' },
    );
  const letters = failed.map(letterOf);
  await platform.publish(...letters);
  return { site, edited, reply, hidden, purged, events: [...events, ...letters] };
}
