import { activityOf } from './activity';

const [EARLY, LATE] = ['2026-01-01T00:00:00.000Z', '2026-01-02T00:00:00.000Z'];
const rowsOf = (type, data, site = 'blog') =>
  activityOf({ id: 'e', type, site, subject: 's', time: LATE, data });
const decided = { comment_id: 'c', author_id: 'u1', submitted_at: EARLY, automatic: null, ruling: null };
const commenter = (id) => ({ kind: 'commenter', name: 'commenter', id });

it.each([
  [
    'comment.submitted',
    { submitted_at: '2025-01-01T00:00:00.000Z', author_id: 'u1', edit: { at: EARLY, by: commenter('u1') } },
    { kind: 'edit', at: EARLY, traits: ['by_author'], actor: null },
  ],
  [
    'comment.decided',
    { ...decided, status: 'held', automatic: { action: 'hold', facts: { restraint: 'held' } } },
    { kind: 'automatic', at: EARLY, outcome: 'hold', about: 'c', traits: ['restrained'] },
  ],
  ['comment.decided', decided, { kind: 'report_hold', at: LATE }],
  [
    'comment.decided',
    { ...decided, ruling: { undo: { sequence: 4 } }, by: { kind: 'operator', name: 'ops' } },
    { kind: 'undo', undoes: 4, actor: 'name:ops' },
  ],
  [
    'comment.deleted',
    { author_id: 'u1', with_comment_id: 'p', by: commenter('u2') },
    { traits: ['with_parent'], actor: 'user:u2', user_id: 'u1' },
  ],
  [
    'ban.changed',
    { shadow: true, until: null, by: { kind: 'policy', name: 'policy' } },
    { traits: ['by_policy', 'shadow', 'permanent'], about: 's' },
  ],
  [
    'comment.reports-resolved',
    { report_ids: ['a', 'b'], outcome: 'upheld' },
    { amount: 2, outcome: 'upheld' },
  ],
  ['comment.reported', { reporter_id: 'x'.repeat(9000) }, { user_id: 'x'.repeat(300) }],
  ['comment.reported', { reporter_id: '🐎'.repeat(200) }, { user_id: '🐎'.repeat(200) }],
])('notes a %s, case %#', (type, data, row) => {
  expect(rowsOf(type, data)).toMatchObject([row]);
});

it.each([
  [{ changed_site: 'a', is_operator: true }, ['a']],
  [{ is_operator: true }, ['*']],
  [{ change: 'deleted', roles: [] }, ['']],
  [{ roles: [{ site: 'a' }, { site: 'b' }] }, ['a', 'b']],
])("shows an account's %j on %j", (data, sites) => {
  expect(rowsOf('staff.configured', data, null).map(({ site }) => site)).toEqual(sites);
});

it('passes over scores, and what belongs to no site', () => {
  expect([...rowsOf('comment.scored', {}), ...rowsOf('operator.configured', {}, null)]).toEqual([]);
});
