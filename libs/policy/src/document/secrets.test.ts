import { policySchema, redactSecrets, resolvePolicy, sealSecrets } from '../index';

const seal = (plain) => `sealed(${plain})`;
const DOCUMENT = {
  filters: { akismet: { key: 'one' }, mine: { use: 'plugin', plugin: 'mine', secrets: { token: 'two' } } },
  sections: { video: { filters: { http: { url: 'https://a.example', secret: 'three' } } } },
};
const stored = sealSecrets(resolvePolicy(DOCUMENT), { document: DOCUMENT }, seal);
const resave = (document, previous = stored) =>
  sealSecrets(resolvePolicy(document), { document, previous }, seal);

it('seals every secret, in sections too, and redacts every one', () => {
  expect(JSON.stringify(stored)).not.toMatch(/"(one|two|three)"/);
  expect(stored.sections.video.filters).toMatchObject({
    akismet: { key: 'sealed(one)' },
    http: { secret: 'sealed(three)' },
  });
  expect(JSON.stringify([redactSecrets(DOCUMENT), redactSecrets(stored)])).not.toMatch(
    /"(sealed\()?(one|two|three)/,
  );
});

it('keeps the secrets of a document that is sent back as it came, also for a new section', () => {
  const answered = redactSecrets(DOCUMENT);
  expect(resave(answered)).toEqual(stored);
  const withForum = resave({ ...answered, sections: { forum: { filters: { links: null } } } });
  expect(withForum.sections.forum.filters.akismet.key).toBe('sealed(one)');
});

it.each([
  [{ akismet: { key: '[secret]', base_url: 'https://elsewhere.example' } }, '/filters/akismet/key'],
  [{ second: { use: 'akismet', key: '[secret]' } }, '/filters/second/key'],
  [
    { mine: { use: 'plugin', plugin: 'other', secrets: { token: '[secret]' } } },
    '/filters/mine/secrets/token',
  ],
])('hands no stored secret to %j', (filters, pointer) => {
  expect(() => resave({ filters })).toThrow(`${pointer}: No secret is stored`);
});

it('takes a sealed secret that someone has copied from an event for a plain one', () => {
  expect(resave({ filters: { akismet: { key: 'sealed(one)' } } }).filters.akismet.key).toBe(
    'sealed(sealed(one))',
  );
});

it('says what the operator must set before a secret can be stored', () => {
  expect(() => sealSecrets(resolvePolicy(DOCUMENT), { document: DOCUMENT }, () => undefined)).toThrow(
    /MODERATO_SECRET_KEY/,
  );
});

it("gives a section the site's secret once its own is taken out", () => {
  const withKeys = (site, video) => ({
    filters: { akismet: { key: site } },
    sections: { video: { filters: { akismet: video } } },
  });
  const previous = resave(withKeys('site', { key: 'own' }));
  const keyWith = (video) => resave(withKeys('[secret]', video), previous).sections.video.filters.akismet.key;
  expect([keyWith({ key: '[secret]' }), keyWith({})]).toEqual(['sealed(own)', 'sealed(site)']);
});

it('reads back the longest secret, which sealing makes longer still', () => {
  const document = { filters: { akismet: { key: '密'.repeat(2000) } } };
  const policy = sealSecrets(resolvePolicy(document), { document }, (plain) =>
    Buffer.from(plain + 'x'.repeat(40)).toString('base64'),
  );
  expect(policySchema.parse(policy)).toEqual(policy);
  expect(() => resave({ filters: { akismet: { key: 'k'.repeat(2001) } } })).toThrow(/at most 2000/);
});
