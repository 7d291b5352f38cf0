import { Environment } from '@moderato/settings';
import { damagedText, fuzz } from '@moderato/testing/fuzz';
import { SessionCookie } from './session-cookie';

const cookieAt = (url) => new SessionCookie(new Environment({ MODERATO_PUBLIC_URL: url }));
const [plain, secure] = ['http://comments.example', 'https://comments.example'].map(cookieAt);

it('is bound to its host and to TLS under https', () => {
  expect(plain.holding('a', 60)).toBe('moderato_session=a; Max-Age=60; Path=/; HttpOnly; SameSite=Strict');
  expect(secure.holding('a', 60)).toBe(
    '__Host-moderato_session=a; Max-Age=60; Path=/; HttpOnly; SameSite=Strict; Secure',
  );
  const headers = { cookie: 'not_moderato_session=a; moderato_session=b;__Host-moderato_session=c' };
  expect([plain.read({ headers }), secure.read({ headers }), plain.read({ headers: {} })]).toEqual([
    'b',
    'c',
    undefined,
  ]);
});

it.each([
  [true, 'POST', secure, {}],
  [true, 'GET', secure, { 'sec-fetch-site': 'cross-site' }],
  [true, 'POST', secure, { 'sec-fetch-site': 'same-origin', origin: 'https://alias.example' }],
  [true, 'POST', secure, { origin: 'https://comments.example' }],
  [true, 'POST', plain, { origin: 'http://192.0.2.1:8080', host: '192.0.2.1:8080' }],
  [
    true,
    'POST',
    plain,
    { origin: 'http://alias.example', host: 'sites', 'x-forwarded-host': 'alias.example' },
  ],
  [false, 'POST', secure, { 'sec-fetch-site': 'same-site' }],
  [false, 'DELETE', secure, { 'sec-fetch-site': 'cross-site' }],
  [false, 'POST', secure, { origin: 'http://comments.example', host: 'comments.example' }],
  [false, 'PUT', plain, { origin: 'http://comments.example:81', host: 'comments.example' }],
  [false, 'PATCH', plain, { origin: 'null', host: 'comments.example' }],
])('lets a request pass: %s, for %s in case %#', (passes, method, cookie, headers) => {
  const check = expect(() => cookie.refuseCrossOrigin({ method, headers }));
  (passes ? check.not : check).toThrow(/own pages/);
});

it('is found behind whatever other cookies a page has set', () =>
  fuzz(damagedText('theme=dark; moderato_session=b; a="b c"'), (others) => {
    const cookie = `${others}; __Host-moderato_session=c`;
    expect(secure.read({ headers: { cookie } })).toBe('c');
  }));
