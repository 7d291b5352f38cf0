import { Outbound } from '@moderato/outbound';
import { Environment } from '@moderato/settings';
import { aComment, startClassifier, type ClassifierStandIn } from '@moderato/testing';
import { aConfig, aContext, failureOf } from '../outside/test-site';
import { classifierFilter } from './classifier.filter';

const comment = aComment('Ahoj 🐎');

let classifier: ClassifierStandIn;
let outbound: Outbound;

const filterWith = (config = {}) =>
  classifierFilter(
    aConfig('http', { url: classifier.url, secret: classifier.secret, timeout_ms: 10_000, ...config }),
    aContext(outbound),
  );

beforeEach(async () => {
  classifier = await startClassifier();
  outbound = new Outbound(new Environment({ MODERATO_ALLOW_PRIVATE_NETWORKS: '127.0.0.1' }));
});

afterEach(() => Promise.all([outbound.close(), classifier.close()]));

it("posts the comment, signed, and without the owner's address", async () => {
  const owned = { ...comment, personal: { ...comment.personal, owner_email: 'owner@example.org' } };
  expect(await filterWith().check(owned)).toEqual({ status: 'ham', score: 0, hits: [] });
  expect(classifier.requests[0]).toMatchObject({ isSigned: true, type: 'comment.check' });
  expect(classifier.requests[0]?.data).toEqual({
    site: 'blog',
    is_test: false,
    comment: {
      id: comment.comment_id,
      revision: 1,
      parent_id: null,
      content: 'Ahoj 🐎',
      submitted_at: comment.submitted_at,
    },
    author: {
      id: null,
      signed_in: false,
      role: null,
      name: 'Reader',
      email: null,
      url: null,
      ip: null,
      user_agent: null,
    },
    target: { type: 'article', id: '1', title: null, url: null, published_at: null },
  });
});

it.each(['tajné heslo 🐎', 'YWJjZA=='])('signs with the bytes of the plain secret %s', async (secret) => {
  await classifier.close();
  classifier = await startClassifier({ secret });
  expect((await filterWith().check(comment)).status).toBe('ham');
});

it.each([
  ['wrong', 'It answered HTTP 401.'],
  ['whsec_!!', 'Not delivered: Its secret starts with whsec_, and what follows is not base64.'],
  ['whsec_', 'Not delivered: Its secret starts with whsec_, and what follows is not base64.'],
])('fails with the secret %s', async (secret, message) => {
  expect(await failureOf(filterWith({ secret }).check(comment))).toBe(message);
});

it('takes rules, a stop and a reference, and ignores what it does not know', async () => {
  const rule = {
    name: 'casino',
    weight: 0.9,
    detail: 'It sells bets.',
    excerpts: ['Ahoj'],
    action: 'reject',
    certainty: 1,
  };
  const rules = [
    { ...rule, message: 'No bets.' },
    { name: 'short', action: null },
  ];
  classifier.answerWith({
    status: 'spam',
    score: 0.9,
    rules,
    stop: true,
    reference: 'r1',
    masked: { content: 'x' },
  });
  expect(await filterWith().check(comment)).toEqual({
    status: 'spam',
    score: 0.9,
    hits: [
      { ...rule, refusal: { code: 'refused', detail: 'No bets.' } },
      { name: 'short', weight: 0, detail: "The classifier's rule short fired.", excerpts: [] },
    ],
    stop: true,
    reference: 'r1',
  });
});

it('keeps neither an echoed secret nor text that cannot be stored', async () => {
  const { secret } = classifier;
  const rules = [{ name: secret, excerpts: ['a\0\ud800', secret], action: 'retry', message: secret }];
  classifier.answerWith({ status: 'spam', score: 1, rules, reference: secret });
  const finding = await filterWith().check(comment);
  expect(JSON.stringify(finding)).not.toContain(secret.slice('whsec_'.length));
  expect(finding.hits[0]?.excerpts[0]).toBe('a\uFFFD\uFFFD');
});

it.each([
  [{ body: 'ham' }, 'Its answer is not a JSON object.'],
  [{ body: '[]' }, 'Its answer is not a JSON object.'],
  [{ body: '{}' }, 'Its answer has no valid /status.'],
  [{ status: 'ham', score: 1.5 }, 'Its answer has no valid /score.'],
  [
    { status: 'ham', score: 0, rules: [{ name: 'a', action: 'ban' }] },
    'Its answer has no valid /rules/0/action.',
  ],
  [{ status: 'ham', score: 0, rules: Array(21).fill({ name: 'a' }) }, 'Its answer has no valid /rules.'],
])('fails on bad answer %#', async (answer, message) => {
  classifier.answerWith(answer);
  expect(await failureOf(filterWith().check(comment))).toBe(message);
});

it('fails when the time is up', async () => {
  classifier.answerWith('hang');
  expect(await failureOf(filterWith({ timeout_ms: 50 }).check(comment))).toContain('No answer within 50 ms.');
});

it('posts rulings only if the site asks for that', async () => {
  expect(filterWith().feedback).toBeUndefined();
  await filterWith({ feedback: true }).feedback?.(comment, 'spam', 'r1');
  expect(classifier.requests).toMatchObject([
    {
      isSigned: true,
      type: 'comment.feedback',
      data: { label: 'spam', reference: 'r1', comment: { id: comment.comment_id } },
    },
  ]);
});
