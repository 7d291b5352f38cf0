import { Environment, readPublicUrl } from './index';

const read = (url) => readPublicUrl(new Environment({ MODERATO_PUBLIC_URL: url }));

it.each([
  [undefined, 'http://127.0.0.1:8080'],
  ['https://Comments.example:443/', 'https://comments.example'],
  ['https://blog.example/moderato//', 'https://blog.example/moderato'],
])('reads %s as %s', (given, url) => expect(read(given)).toBe(url));

it.each([
  'comments.example',
  'ftp://a.example',
  'https://a.example?b',
  'https://a.example#b',
  'https://u:p@a.example',
])('refuses %s', (given) => expect(() => read(given)).toThrow(/MODERATO_PUBLIC_URL must/));
