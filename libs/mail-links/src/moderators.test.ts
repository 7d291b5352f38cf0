import { resolvePolicy } from '@moderato/policy';
import { moderatorsOf } from './moderators';

const policy = resolvePolicy({
  notifications: { moderators: ['Listed@blog.example'] },
  sections: { event: { notifications: { moderators: [], owner: false } } },
});
const about = (target_type) => ({ target_type, owner_email: 'owner@blog.example' });
const account = (role, email, mail = 'each') => ({ id: 's1', name: 'Staff', role, email, mail });

it.each([
  ['the list and the owner', [], about('article'), ['owner each mail', 'listed each mail']],
  ["a section's own", [account('admin', 'a@blog.example')], about('event'), ['a each staff']],
  [
    'no auditor',
    [account('auditor', 'a@blog.example'), account('admin', null)],
    undefined,
    ['listed each mail'],
  ],
  [
    'a listed account once',
    [account('auditor', 'listed@blog.example', 'daily')],
    undefined,
    ['listed daily staff'],
  ],
])('finds %s', (_name, staff, comment, expected) => {
  const found = moderatorsOf(policy, staff, comment);
  expect(found.map(({ address, mail, actor }) => `${address.split('@')[0]} ${mail} ${actor.kind}`)).toEqual(
    expected,
  );
});
