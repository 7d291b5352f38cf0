import { teachingOf } from './lessons';

const ruled = (status, ruling = {}, spam_rules = []) => ({
  status,
  spam_rules,
  ruling: { previous_status: 'held', undo: null, ban_id: null, ...ruling },
});
const undone = (status, restores_ruling) => ruled(status, { undo: { sequence: 4, restores_ruling } });

it.each([
  ['spam', ruled('spam'), null, ['spam', 'spam', 'spam']],
  ['spam again', ruled('spam'), 'spam', ['spam', 'spam', null]],
  ['a take-down', ruled('hidden'), 'ham', ['hidden', null, null]],
  ["an undo to the policy's hold", undone('held', false), 'spam', [null, null, null]],
  ['an undo of spam that was published', undone('visible', false), 'spam', [null, null, 'ham']],
  ['an undo of a take-down', undone('visible', false), null, [null, null, null]],
  ['an undo to an earlier ruling', undone('spam', true), 'ham', ['spam', 'spam', 'spam']],
  ["a ban's removal", ruled('hidden', { ban_id: 'b1' }), null, [null, null, null]],
  ["a shadow-banned author's spam", ruled('spam', {}, ['shadow_ban']), null, [null, null, null]],
])('what %s teaches', (_, decision, reported, [ruled_status, label, news]) => {
  expect(teachingOf(decision, reported)).toEqual({ ruled_status, label, news });
});
