import { decodeJwt } from 'jose';
import { signCommenterToken } from './commenter-token';

const SECRET = 'mod_sso_0123';

it('signs what names the user, and nothing else of their record', async () => {
  const user = { id: 7, name: 'Reader', password_hash: 'x' };
  const { exp, ...claims } = decodeJwt(await signCommenterToken(SECRET, user, { lifetimeSeconds: 600 }));
  expect(claims).toEqual({ sub: '7', name: 'Reader' });
  expect(exp).toBeCloseTo(Date.now() / 1000 + 600, -2);
});

it.each([
  ['mod_key_0123', { id: 'u1' }, {}, 'sso_secret'],
  [undefined, { id: 'u1' }, {}, 'sso_secret'],
  [SECRET, { name: 'Reader' }, {}, '"id"'],
  [SECRET, { id: 'u1' }, { lifetimeSeconds: 3_600_000 }, 'lifetimeSeconds'],
])('refuses %s, %j, %j', async (secret, user, options, cause) => {
  await expect(signCommenterToken(secret, user, options)).rejects.toThrow(cause);
});
