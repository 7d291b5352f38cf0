import { Environment } from '@moderato/settings';
import { SecretBox } from './index';

const [OLD, NEW] = ['an-old-key-of-some-length', 'a-new-key-of-some-length'];
const boxWith = (keys) => new SecretBox(new Environment({ MODERATO_SECRET_KEY: keys }));
const sealed = boxWith(OLD).seal('blog', 'tajné heslo');

it.each([
  ['its own key', OLD, 'blog', sealed, 'tajné heslo'],
  ['a key that has been replaced', `${NEW},${OLD}`, 'blog', sealed, 'tajné heslo'],
  ['another key', NEW, 'blog', sealed, undefined],
  ['another site', OLD, 'shop', sealed, undefined],
  ['a cut text', OLD, 'blog', sealed.slice(0, 20), undefined],
])('opens a secret with %s', (_name, keys, site, text, plain) => {
  expect(boxWith(keys).open(site, text)).toBe(plain);
});

it('never seals alike twice, seals nothing without a key, and refuses a short one', () => {
  expect(boxWith(OLD).seal('blog', 'tajné heslo')).not.toBe(sealed);
  expect(boxWith('').seal('blog', 'text')).toBeUndefined();
  expect(() => boxWith('short')).toThrow(/MODERATO_SECRET_KEY/);
});
