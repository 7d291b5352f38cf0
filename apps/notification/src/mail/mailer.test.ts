import { Environment } from '@moderato/settings';
import { generateKeyPairSync, verify } from 'node:crypto';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createMailer } from './mailer';

const { privateKey, publicKey } = generateKeyPairSync('rsa', { modulusLength: 1024 });
let folder, settings;

beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'moderato-mailer-'));
  settings = new Environment({
    MODERATO_DATA: folder,
    MODERATO_MAIL_FROM: 'Blog <comments@blog.example>',
    MODERATO_DKIM_KEY_FILE: join(folder, 'key.pem'),
    MODERATO_DKIM_SELECTOR: 'moderato',
  });
  await writeFile(join(folder, 'key.pem'), privateKey.export({ type: 'pkcs8', format: 'pem' }));
});
afterAll(() => rm(folder, { recursive: true }));

/** Each header by its name, in DKIM's relaxed form. */
function relaxedHeaders(message) {
  const lines = message.split('\r\n\r\n')[0].split(/\r\n(?![ \t])/);
  const pairs = lines.map((line) => /^(.*?):(.*)$/s.exec(line).slice(1));
  return Object.fromEntries(
    pairs.map(([name, value]) => [name.toLowerCase(), value.replace(/\s+/g, ' ').trim()]),
  );
}

it('signs both unsubscribe headers with DKIM', async () => {
  const content = {
    from: 'Blog',
    subject: 'News',
    blocks: [],
    footer: [],
    unsubscribe: 'https://blog.example/u/1',
  };
  await createMailer(settings).send({ ...content, id: 'm1', to: 'reader@mail.example' });
  const headers = relaxedHeaders(await readFile(join(folder, 'mail', 'm1.eml'), 'latin1'));
  const [, unsigned, signature] = /^(.*; b=)(.*)$/.exec(headers['dkim-signature']);
  const names = /; h=([^;]*)/.exec(unsigned)[1].replaceAll(' ', '').split(':');

  expect(unsigned).toMatch(/d=blog\.example;.* s=moderato;/);
  expect(names).toEqual(expect.arrayContaining(['from', 'list-unsubscribe', 'list-unsubscribe-post']));
  const signed = [...names.map((name) => `${name}:${headers[name]}`), `dkim-signature:${unsigned}`].join(
    '\r\n',
  );
  expect(verify('sha256', Buffer.from(signed), publicKey, Buffer.from(signature, 'base64'))).toBe(true);
});

it.each([
  ['MODERATO_DKIM_KEY_FILE', __filename],
  ['MODERATO_DKIM_SELECTOR', undefined],
  ['MODERATO_DKIM_SELECTOR', 'a; d=other.example'],
])('names a bad %s at start', (name, value) => {
  expect(() => createMailer(settings.with({ [name]: value }))).toThrow(name);
});
