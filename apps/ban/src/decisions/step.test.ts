import { aComment } from '@moderato/testing';
import { stepOf } from './step';

const ruled = (status, ruling = {}) => ({ status, ruling: { undo: null, ban_id: null, ...ruling } });
const decided = (status, facts = {}) => ({ status, automatic: { facts } });

it.each([
  ['a ruling of spam', ruled('spam'), 'take_down'],
  ['a ruling of held', ruled('held'), 'release'],
  ['a ruling on a guest', { ...ruled('hidden'), author_id: null }, undefined],
  ['a removal by a ban', ruled('hidden', { ban_id: 'b1' }), 'removal'],
  ['an undo', ruled('spam', { undo: { sequence: 4 } }), 'undo'],
  ["the policy's spam", decided('spam'), 'verdict'],
  ["the policy's approval of an edit", decided('visible'), undefined],
  ["a shadow ban's spam", decided('spam', { author_shadow_banned: true }), undefined],
  ['an edit of what was ruled spam', decided('spam', { restraint: 'spam' }), undefined],
  ['a hold by reports', { status: 'held' }, undefined],
])('reads %s', (_, decision, kind) => {
  const data = { ...aComment('Hi.', { author_id: 'u1' }), ruling: null, automatic: null, ...decision };
  const event = { site: 'blog', time: data.submitted_at, data };
  expect(stepOf(event, { strikes: { automatic: true } })?.kind).toBe(kind);
});
