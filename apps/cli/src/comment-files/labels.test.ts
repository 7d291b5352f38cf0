import { labelOf } from './labels';

it.each([
  [{ label: 'spam' }, 'spam'],
  [{ ' Label ': ' HAM ' }, 'ham'],
  [{ CLASS: '1' }, 'spam'],
  [{ CLASS: '0,0' }, 'ham'],
  [{ CLASS: '1.00E+00' }, 'spam'],
  [{ is_spam: false }, 'ham'],
  [{ status: 'approved' }, 'ham'],
  [{ status: '1' }, undefined],
  [{ status: 'hidden' }, undefined],
  [{ label: '', status: 'spam' }, undefined],
  [{ text: 'spam' }, undefined],
])('reads %j as %s', (fields, label) => {
  expect(labelOf({ fields })).toBe(label);
});
