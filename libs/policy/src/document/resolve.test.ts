import fc from 'fast-check';
import { z } from 'zod';
import {
  PolicyError,
  policyJsonSchema,
  policySchema,
  PRESET_NAMES,
  resolvePolicy,
  sectionOf,
} from '../index';

function faultsOf(document) {
  try {
    resolvePolicy(document);
    return [];
  } catch (error) {
    if (!(error instanceof PolicyError)) throw error;
    return error.faults;
  }
}

it('fills in the preset and the defaults around what a document says', () => {
  expect(resolvePolicy({ content: { max_length: 50 }, filters: { links: { soft_limit: 1 } } })).toMatchObject(
    {
      preset: 'balanced',
      content: { min_length: 1, max_length: 50 },
      filters: { links: { soft_limit: 1, hard_limit: null }, words: { enabled: true } },
    },
  );
});

it.each([
  [{}, ['model', 'campaigns', 'links', 'words']],
  [{ filters: { akismet: {}, links: null } }, ['model', 'campaigns', 'words', 'akismet']],
  [
    { filters: { vip: { use: 'trusted_authors' } }, order: ['vip', 'words'] },
    ['vip', 'words', 'model', 'campaigns', 'links'],
  ],
])('%j runs the chain %j', (document, order) => {
  expect(resolvePolicy(document).order).toEqual(order);
});

it("lays a section over the site's rules, or over a preset of its own", () => {
  const policy = resolvePolicy({
    content: { min_length: 5 },
    premoderation: { mode: 'all' },
    notifications: { moderators: ['all@blog.example'] },
    order: ['words'],
    sections: { video: { content: { max_length: 50 }, filters: { words: null } }, forum: { preset: 's2' } },
  });
  expect(sectionOf(policy, 'video')).toMatchObject({
    content: { min_length: 5, max_length: 50 },
    premoderation: { mode: 'all' },
    order: ['model', 'campaigns', 'links'],
  });
  expect(sectionOf(policy, 'forum')).toMatchObject({
    content: { min_length: 1 },
    premoderation: { mode: 'off' },
    order: ['links', 'akismet'],
    notifications: { mail: 'all', moderators: ['all@blog.example'] },
  });
});

it.each(PRESET_NAMES)('reads %s back unchanged, once resolved and stored', (preset) => {
  const resolved = resolvePolicy({ preset, sections: { video: { preset }, page: {} } });
  expect(policySchema.parse(JSON.parse(JSON.stringify(resolved)))).toEqual(resolved);
});

it.each([
  [{ preset: 'lenient' }, ['/preset']],
  [{ filters: null }, ['/filters']],
  [
    {
      rules: [1, 2, 3, 4, 5].map((at) => ({
        name: `r${at}`,
        when: "comment.content.matches('a{240}')",
        action: 'hold',
      })),
    },
    ['/rules'],
  ],
  [
    {
      filters: {
        words: Object.fromEntries(['mask', 'hold', 'spam'].map((list) => [list, { patterns: ['a{400}'] }])),
      },
    },
    ['/filters'],
  ],
  [{ treshold: 1, content: { max: 1 } }, ['/content/max', '/treshold']],
  [{ content: { min_length: 10, max_length: 5 } }, ['/content/min_length']],
  [{ filters: { magic: {} } }, ['/filters/magic/use']],
  [{ filters: { 'Bad Name': { use: 'links' } } }, ['/filters/Bad Name']],
  [{ filters: [{ use: 'links' }] }, ['/filters']],
  [{ filters: { http: { url: 'https://me:pw@a.example' } } }, ['/filters/http/url', '/filters/http/secret']],
  [{ order: ['links', 'absent'] }, ['/order/1']],
  [{ browser: { origins: ['https://a.example/path'] } }, ['/browser/origins/0']],
  [{ notifications: { moderators: ['a@b.example\r\nBcc: c@d.example'] } }, ['/notifications/moderators/0']],
  [
    { sections: { video: { browser: {}, preset: 'none' } } },
    ['/sections/video/preset', '/sections/video/browser'],
  ],
  [
    { thresholds: { hold: 2 }, sections: { video: { thresholds: { spam: 2 } } } },
    ['/thresholds/hold', '/sections/video/thresholds/spam'],
  ],
  [{ rules: ['a', 'a'].map((name) => ({ name, when: 'true', action: 'hold' })) }, ['/rules/1/name']],
])('refuses %j at %j', (document, pointers) => {
  expect(faultsOf(document).map(({ pointer }) => pointer)).toEqual(pointers);
});

it.each([
  ['comment.content +', /Unexpected token.*character 18/],
  ["comment.text == ''", /No such key: text, at character 9/],
  ["reports.links.stats == ''", /No such key: stats/],
  ["reports.typo.status == 'spam' || reports['links'].score > 0", /no filter named typo/],
  ["comment.content.matches('a[ab]{990}$')", /too large/],
  ["comment.links.exists(link, comment.content.matches('a'))", /loop's item/],
  ['comment.length', /true or false/],
  ["comment.content.matches('(')", /missing closing \)/],
  ["comment.content.matches('(?=a)')", /invalid or unsupported/],
  ['comment.content.matches(author.name)', /quoted pattern/],
  ["comment.content.split('').size() > 1", /no function split/],
  ['rules.exists(a, rules.exists(b, a == b))', /inside another/],
  ["comment.content // matches\n.matches('a')", /no function matches/],
])('refuses the rule %j when it is saved', (when, cause) => {
  expect(faultsOf({ rules: [{ name: 'rule', when, action: 'hold' }] })).toEqual([
    { pointer: '/rules/0/when', detail: expect.stringMatching(cause) },
  ]);
});

it('answers any document with a policy or with faults', () => {
  const keys = fc.constantFrom(
    'preset',
    'filters',
    'order',
    'sections',
    'rules',
    'links',
    'use',
    'when',
    'notifications',
    'toString',
  );
  const document = fc.dictionary(
    keys,
    fc.anything({ key: keys, maxDepth: 3, values: [keys, fc.constantFrom(null, 1, true, 's2')] }),
  );
  fc.assert(
    fc.property(document, (candidate) => Array.isArray(faultsOf(candidate))),
    { seed: 1, numRuns: 500 },
  );
});

it.each([
  [{ version: 3, preset: 's2', filters: { akismet: { key: 'k' }, links: null } }, true],
  [
    {
      sections: { video: { preset: 'adva', filters: { mine: { use: 'links', soft_limit: 1 } } } },
    },
    true,
  ],
  [{ preset: 'lenient' }, false],
  [{ filters: { links: { soft: 1 } } }, false],
  [{ rules: [{ name: 'no condition', action: 'hold' }] }, false],
])('the published JSON Schema judges %j as %j', (document, isValid) => {
  expect(z.fromJSONSchema(policyJsonSchema()).safeParse(document).success).toBe(isValid);
});
