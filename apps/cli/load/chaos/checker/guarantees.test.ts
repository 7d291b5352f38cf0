import { breachesOf } from './guarantees';

/** One comment that was published, listed, and taken down. */
function soundRun() {
  const decision = { id: 'a', revision: 1, content: 'Text' };
  const record = {
    sent: [{ id: 'a', author: 'ann', story: 'hidden' }],
    listed: [{ id: 'a', content: 'Text', at: 20 }],
    arrivals: ['a comment.published', 'a comment.hidden', 'ann@readers.example'].map((about) => ({
      about,
      id: about,
      at: 40,
    })),
    rateLimitHeld: [true],
    faults: [],
  };
  const outcome = {
    intake: { a: 'hidden' },
    cases: [{ id: 'a', author: 'ann', status: 'hidden' }],
    decisions: [
      { ...decision, sequence: 3, status: 'visible', isAutomatic: true, at: 10 },
      { ...decision, sequence: 4, status: 'hidden', isAutomatic: false, at: 30 },
    ],
    audit: { verify: 0, replay: 0 },
    died: [],
  };
  return { ...record, ...outcome };
}

const crash = { name: 'kill-notification', from: 50, to: 60 };
const repeat = (run, changes) => run.arrivals.push({ ...run.arrivals[0], at: 70, ...changes });

it.each([
  ['nothing', () => {}, []],
  ['a repeat after a crash', (run) => repeat(run) && run.faults.push(crash), []],
  ['a lost comment', (run) => delete run.intake.a, [/exists once/, /status/]],
  ['a doubled comment', (run) => run.cases.push({ ...run.cases[0], id: 'b' }), [/exists once/]],
  ['a second decision', (run) => run.decisions.push(run.decisions[0]), [/one automatic/]],
  ['an overwritten ruling', (run) => (run.intake.a = 'visible'), [/status/]],
  ['an early listing', (run) => (run.listed[0].at = 5), [/listed/]],
  ['an unjudged text', (run) => (run.listed[0].content = 'Edit'), [/listed/]],
  ['a lost mail', (run) => run.arrivals.pop(), [/arrived/]],
  ['a repeat with no crash', repeat, [/came again/]],
  ['a repeat under a new id', (run) => repeat(run, { id: 'new' }) && run.faults.push(crash), [/came again/]],
  ['a difference in the replay', (run) => (run.audit.replay = 2), [/archive/]],
  ['a lapsed rate limit', (run) => run.rateLimitHeld.push(false), [/Rate limits/]],
  ['a dead process', (run) => run.died.push('ban'), [/recovered/]],
])('with %s', (_name, spoil, broken) => {
  const run = soundRun();
  spoil(run);
  const found = breachesOf(run, run).flatMap(([name, breaches]) => (breaches.length > 0 ? name : []));
  expect(found).toEqual(broken.map((pattern) => expect.stringMatching(pattern)));
});
