import { commitTo, isAsCommitted } from './personal-part';

it('commits to a part in memory as its JSON will be read back', () => {
  const personal = { note: undefined, list: [undefined], author: { user_agent: undefined, ip: '192.0.2.1' } };
  const part = commitTo(personal);
  expect(isAsCommitted({ ...part, personal: JSON.parse(JSON.stringify(personal)) })).toBe(true);
  expect(isAsCommitted({ ...part, personal: { ...personal, note: null } })).toBe(false);
});
