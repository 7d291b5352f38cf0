import { PluginHost } from '@moderato/plugins';
import { Environment } from '@moderato/settings';
import { aComment, recordingLogger } from '@moderato/testing';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { FilterFailure, NotDelivered } from '../chain/filter';
import { pluginFilter } from './plugin.filter';

const SOURCE = `
  import { writeFileSync } from 'node:fs';
  const record = (...args) => writeFileSync(args[1].options.file, JSON.stringify(args));
  const scripted = (method, fallback) => (comment, { options }) => {
    if (options[method] === 'throw') throw new Error(comment.content);
    return method in options ? options[method] : fallback;
  };
  export default [
    { name: 'mine', allow: scripted('allow', true), check: scripted('check'), moderate: scripted('moderate', false), notify: scripted('notify', false) },
    { name: 'recorder', check: record, feedback: record },
    { name: 'holder', moderate: async () => true },
  ];`;

const folder = mkdtempSync(join(tmpdir(), 'moderato-plugins-'));
const site = { slug: 'blog', url: 'https://blog.example' };
const environment = new Environment({ MODERATO_PLUGINS: join(folder, 'plugins.mjs') });
let plugins;

beforeAll(async () => {
  writeFileSync(join(folder, 'plugins.mjs'), SOURCE);
  plugins = await PluginHost.open(environment, recordingLogger());
});
afterAll(async () => {
  await plugins.close();
  rmSync(folder, { recursive: true });
});

function filterOf(plugin, options = {}, host = plugins) {
  const config = {
    plugin,
    options,
    timeout_ms: 10_000,
    secrets: { key: 'sealed:hunter2', long: 'sealed:hunter2000' },
  };
  const reveal = (sealed) => sealed.replace('sealed:', '');
  return pluginFilter(config, { site, plugins: host, reveal, isTest: false });
}

const findingFor = (options) => filterOf('mine', options).check(aComment('Private words'));

it.each([
  ['has no opinion', {}, { status: 'ham', score: 0, hits: [] }],
  ['returns null', { check: null }, { status: 'ham', score: 0, hits: [] }],
  [
    'refuses, and is asked nothing else',
    { allow: false, check: 'throw', moderate: 'throw', notify: 'throw' },
    { hits: [{ name: 'plugin_refused', action: 'reject', refusal: { code: 'refused' } }] },
  ],
  [
    'holds and notifies',
    { moderate: true, notify: true },
    {
      hits: [
        { action: 'hold', certainty: 1, detail: 'The mine plugin holds the comment.' },
        { action: 'notify' },
      ],
    },
  ],
  [
    'reports in full',
    {
      check: {
        status: 'blatant',
        score: 0.9,
        stop: true,
        reference: 'r1',
        rules: [{ name: 'a', excerpts: ['b'] }],
      },
    },
    {
      status: 'blatant',
      score: 0.9,
      stop: true,
      reference: 'r1',
      hits: [{ name: 'a', weight: 0, excerpts: ['b'] }],
    },
  ],
  [
    'leaves the score to its rules',
    { check: { rules: [0.7, 0.6].map((weight) => ({ name: 'a', weight })) } },
    { score: 1 },
  ],
  [
    'gives a bare estimate',
    { check: { estimates: [{}] } },
    { status: 'spam', hits: [{ action: 'spam', certainty: 0.75 }] },
  ],
  [
    'is too certain, and not at all',
    {
      check: {
        estimates: [
          { action: 'publish', certainty: 7 },
          { action: 'hold', certainty: -1 },
        ],
      },
    },
    {
      status: 'ham',
      hits: [
        { action: 'publish', certainty: 1 },
        { action: 'hold', certainty: 0 },
      ],
    },
  ],
  [
    'has words for the author',
    {
      check: {
        estimates: [
          { action: 'retry', message: 'Shorter.' },
          { action: 'reject', message: 'No.' },
        ],
      },
    },
    {
      hits: [
        { refusal: { code: 'retry', detail: 'Shorter.' } },
        { refusal: { code: 'refused', detail: 'No.' } },
      ],
    },
  ],
  [
    'returns text that cannot be stored',
    { check: { rules: [{ name: 'a', detail: `a\0\ud800${'😀'.repeat(600)}` }] } },
    { hits: [{ detail: `a \ufffd${'😀'.repeat(496)}…` }] },
  ],
  [
    'repeats its secrets',
    {
      check: {
        reference: 'hunter2',
        rules: [{ name: 'a', detail: 'Key hunter2000', excerpts: ['(hunter2)'] }],
      },
    },
    { reference: '…', hits: [{ detail: 'Key …', excerpts: ['(…)'] }] },
  ],
])('reads a plugin that %s', async (_, options, expected) => {
  expect(await findingFor(options)).toMatchObject(expected);
});

it.each([
  [{ check: 'throw' }, 'check threw an error'],
  [{ allow: null }, 'allow gave an answer that is not valid'],
  [{ moderate: 'yes' }, 'moderate gave an answer that is not valid'],
  [{ check: true }, 'check gave an answer that is not valid'],
  [{ check: { hunter2: 1 } }, 'check gave an answer that is not valid'],
  [{ check: { status: 'hunter2' } }, 'check gave an answer that is not valid at /status'],
  [{ check: { score: NaN } }, 'check gave an answer that is not valid at /score'],
  [{ check: { score: 87 } }, 'check gave an answer that is not valid at /score'],
  [
    { check: { estimates: [{ certainty: NaN }] } },
    'check gave an answer that is not valid at /estimates/0/certainty',
  ],
  [{ check: { rules: [{ name: 'a\0b' }] } }, 'check gave an answer that is not valid at /rules/0/name'],
  [{ check: { rules: Array(21).fill({ name: 'a' }) } }, 'check gave an answer that is not valid at /rules'],
])('fails safely on bad answer %#', async (options, what) => {
  const failure = await findingFor(options).catch((error) => error);
  expect(failure).toBeInstanceOf(FilterFailure);
  expect(failure).not.toBeInstanceOf(NotDelivered);
  expect(failure.message).toBe(`The plugin's ${what}.`);
});

it('asks only the methods that a plugin has', async () => {
  const filter = filterOf('holder');
  expect([filter.isSlow, filter.feedback]).toEqual([true, undefined]);
  expect(await filter.check(aComment('Hello'))).toMatchObject({ status: 'ham', hits: [{ action: 'hold' }] });
});

it('does not read a plugin that is no longer loaded as ham', () =>
  expect(filterOf('gone').check(aComment('Hello'))).rejects.toBeInstanceOf(FilterFailure));

it('shows a plugin the comment, its options, its secrets and rulings', async () => {
  const file = join(folder, 'seen.json');
  const filter = filterOf('recorder', { file });
  const target = { title: 'Title', url: null, published_at: null };
  const comment = aComment('Hello', { author_id: 'u1', target });
  const view = {
    id: comment.comment_id,
    revision: 1,
    parent_id: null,
    submitted_at: comment.submitted_at,
    content: 'Hello',
    author: {
      id: 'u1',
      signed_in: true,
      role: null,
      name: 'Reader',
      email: null,
      url: null,
      ip: null,
      user_agent: null,
    },
    target: { type: 'article', id: '1', ...target },
    site,
  };
  const context = { options: { file }, secrets: { key: 'hunter2', long: 'hunter2000' }, is_test: false };
  await filter.check(comment);
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual([view, context]);
  await filter.feedback(comment, 'spam', 'r1');
  expect(JSON.parse(readFileSync(file, 'utf8'))).toEqual([
    view,
    { ...context, label: 'spam', reference: 'r1' },
  ]);
});

it('lets feedback be sent again only if it never arrived', async () => {
  const feedbackTo = (host) =>
    filterOf('recorder', {}, host)
      .feedback(aComment('Hi'), 'ham')
      .catch((error) => error);
  const closed = await PluginHost.open(environment, recordingLogger());
  await closed.close();
  expect(await feedbackTo(closed)).toBeInstanceOf(NotDelivered);
  expect((await feedbackTo(plugins)).constructor).toBe(FilterFailure);
});
