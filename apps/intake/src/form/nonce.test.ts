import { canBePreviewed, expiryOf, lastUseOf, newNonce, readNonce, signNonce } from './nonce';

const MINUTE = 60_000;
const target = { site: 'blog', target_type: 'article', target_id: '1' };
const nonce = newNonce(0);
const token = signNonce('key', nonce, target);

it('reads back what it signed', () => {
  expect(readNonce('key', token, target)).toEqual(nonce);
});

it.each([
  ['another key', 'other', target],
  ['another site', 'key', { ...target, site: 'shop' }],
  ['another type', 'key', { ...target, target_type: 'event' }],
  ['another target', 'key', { ...target, target_id: '2' }],
  ['the same letters, split elsewhere', 'key', { ...target, target_type: 'articl', target_id: 'e1' }],
])('refuses a token under %s', (_name, key, other) => {
  expect(readNonce(key, token, other)).toBeUndefined();
});

it('refuses a token with any character changed, added or missing', () => {
  const changed = Array.from(
    token,
    (old, at) => token.slice(0, at) + (old === 'A' ? 'é' : 'A') + token.slice(at + 1),
  );
  const forgeries = [...changed, '', '.', `${token}.`, `${token}=`, token.slice(0, -1), token.split('.')[0]];
  expect(forgeries.filter((forgery) => readNonce('key', forgery, target))).toEqual([]);
});

it('stays spent for as long as a preview can renew it', () => {
  const lastPreview = 60 * MINUTE - 1;
  expect([canBePreviewed(nonce, lastPreview), canBePreviewed(nonce, lastPreview + 1)]).toEqual([true, false]);
  expect(expiryOf({ ...nonce, previewedAt: lastPreview })).toBeLessThanOrEqual(lastUseOf(nonce));
});
