import { decide, gatherFacts, NO_RECORD, resolvePolicy, STATUS_AFTER } from '@moderato/policy';
import { aComment } from '@moderato/testing';
import { stepOf } from '../history/history';
import { runTrial } from '../trial';
import { draftQuestion } from './draft-trial';

// What takes days, hundreds of comments or a retention period, and so is out of an end-to-end test's reach.

const policyOf = (document) => resolvePolicy({ preset: 'django', filters: { akismet: null }, ...document });
const holding = (...conditions) => ({
  rules: conditions.map((when, at) => ({ name: `r${at}`, when, action: 'hold' })),
});
const HOLD_FLAGGED = "comment.content == 'flagged'";

/** As it was decided under `then`, on this day, with this record. */
function decided(then, content, { day = 0, record = {}, ip = null } = {}) {
  const comment = aComment(content, {
    author_id: 'u1',
    submitted_at: new Date(day * 86_400_000).toISOString(),
  });
  comment.personal.author.ip = ip;
  const facts = gatherFacts(
    comment,
    { reports: [], evidence: [], banned: false, record: { ...NO_RECORD, ...record } },
    then,
  );
  const { action, notify, ...verdict } = decide(facts, then);
  const data = {
    ...{ ...comment, ...verdict, status: STATUS_AFTER[action], by: { kind: 'policy', name: 'policy' } },
    ...{ automatic: { action, notify, engine_version: 1, facts }, ruling: null },
  };
  const personal = {
    ...comment.personal,
    author: { ...comment.personal.author, ip: null },
    masked: null,
    note: null,
  };
  return stepOf({
    event: { type: 'comment.decided', subject: comment.comment_id, data },
    personal,
    lacksAddress: ip !== null,
  });
}

function backtest(then, draft, steps) {
  const history = {
    site: { slug: 'blog', url: null },
    steps,
    leadIn: 0,
    total: steps.length,
    overLimit: 0,
    policyAt: async () => then,
  };
  return runTrial(draftQuestion(policyOf(draft)).trialOn(history, 20), history, () => undefined);
}

const changedIn = ({ changes }) =>
  changes.flatMap(({ examples }) => examples.map(({ excerpt }) => excerpt)).sort();
const open = policyOf({});

it('counts past the limit of a record, so that a regular with a few held comments stays one', async () => {
  const texts = [...Array(150).fill('fine'), ...Array(60).fill('flagged'), 'last'];
  const steps = texts.map((text, at) => decided(open, text, { record: { approved: Math.min(100, at) } }));
  const report = await backtest(
    open,
    holding(HOLD_FLAGGED, "comment.content == 'last' && author.approved < 100"),
    steps,
  );
  expect(report.changed).toBe(60);
});

it("dates an author's record from the first comment that the draft would have published", async () => {
  const steps = [
    ['flagged', 0],
    ['fine', 10],
    ['early', 12],
    ['late', 20],
  ].map(([text, day], approved) => decided(open, text, { day, record: { approved, age_days: day } }));
  const report = await backtest(
    open,
    holding(HOLD_FLAGGED, 'author.approved > 0 && author.age_days < 7'),
    steps,
  );
  expect(changedIn(report)).toEqual(['early', 'flagged']);
});

it('keeps what an author had earned before the period', async () => {
  const steps = ['flagged', 'next'].map((text, at) =>
    decided(open, text, { record: { approved: 4 + at, age_days: 30 } }),
  );
  const report = await backtest(
    open,
    holding(HOLD_FLAGGED, 'author.approved != 4 || author.age_days != 30'),
    steps,
  );
  expect(changedIn(report)).toEqual(['flagged']);
});

it('takes over the match of a rule on an address that is erased, and guesses at no new one', async () => {
  const byAddress = "author.ip == '192.0.2.7'";
  const then = policyOf(holding(byAddress));
  const steps = [decided(then, 'listed', { ip: '192.0.2.7' }), decided(then, 'flagged', { ip: '192.0.2.8' })];

  expect(changedIn(await backtest(then, holding(HOLD_FLAGGED, byAddress), steps))).toEqual(['flagged']);
  expect(await backtest(then, holding("author.ip == ''"), steps)).toMatchObject({
    evaluated: 0,
    gaps: [{ code: 'erased_address', decisions: 2 }, { code: 'never_stored' }],
  });
});
