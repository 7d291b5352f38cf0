import { aReport, verdictOn } from '@moderato/testing';
import fc from 'fast-check';

const asking = (action, certainty) =>
  aReport(0, { rules: [{ name: 'asks', weight: 0, detail: `It asks for ${action}.`, action, certainty }] });
const akismet = (status) => aReport(0, { filter: 'akismet', status });
const publishedAt = (published_at) => ({ target: { title: null, url: null, published_at } });

describe('a sum', () => {
  it.each([
    [[], {}, 'publish'],
    [[0.5], {}, 'publish'],
    [[0.1, 0.2, 0.2], {}, 'publish'],
    [[0.51], {}, 'hold'],
    [[0.7], {}, 'hold'],
    [[0.4, 0.31], {}, 'spam'],
    [[1, 1], {}, 'spam'],
    [[0.95], { reject: 0.9 }, 'reject'],
    [[0.95], { spam: null }, 'hold'],
    [[1], { spam: null, hold: null }, 'publish'],
  ])('of %j under the thresholds %j: %s', (scores, thresholds, action) => {
    expect(
      verdictOn(
        { thresholds },
        scores.map((score) => aReport(score)),
      ).action,
    ).toBe(action);
  });

  it.each([
    [[asking('hold')], 'hold'],
    [[asking('spam', 0.05)], 'publish'],
    [[asking('hold'), aReport(0.9)], 'spam'],
    [[asking('publish', 1), aReport(0.6)], 'hold'],
    [[asking('retry'), asking('hold')], 'retry'],
    [[asking('spam'), asking('reject')], 'reject'],
  ])('takes what a filter asks for as the least that happens (%#)', (reports, action) => {
    expect(verdictOn({}, reports).action).toBe(action);
  });

  it('never goes easier on a comment for one more report against it', () => {
    const severity = (scores) =>
      ['publish', 'hold', 'spam'].indexOf(
        verdictOn(
          {},
          scores.map((score) => aReport(score)),
        ).action,
      );
    const score = fc.double({ min: 0, max: 1, noNaN: true });
    fc.assert(
      fc.property(fc.array(score), score, (scores, more) => severity([...scores, more]) >= severity(scores)),
      { seed: 1 },
    );
  });
});

it.each([
  [[0.5, 0.519], 'publish'],
  [[0.5, 0.52], 'hold'],
])("adva's average of %j counts in whole percent: %s", (scores, action) => {
  expect(
    verdictOn(
      { preset: 'adva' },
      scores.map((score) => aReport(score)),
    ).action,
  ).toBe(action);
});

it('lets no clean word list vouch for an untrusted author in an average', () => {
  const reports = [aReport(1, { filter: 'trusted_authors' }), aReport(0, { filter: 'words' })];
  expect(verdictOn({ preset: 'adva', filters: { words: {} } }, reports).action).toBe('hold');
});

describe("Textpattern's estimates", () => {
  it.each([
    ['no vote', 'off', [], 'publish'],
    ['no vote', 'all', [], 'hold'],
    ['spam at the default certainty', 'off', [['spam']], 'spam'],
    ['a strong vote', 'off', [['spam', 0.9]], 'spam'],
    [
      'a strong vote diluted by a weak one',
      'off',
      [
        ['spam', 0.9],
        ['spam', 0.05],
      ],
      'publish',
    ],
    ['spam in a tie with the seed', 'off', [['spam', 0.5]], 'spam'],
    ['spam in a tie with the seed', 'all', [['spam', 0.5]], 'spam'],
    ['hold in a tie with the seed', 'off', [['hold', 0.5]], 'hold'],
    ['retry in a tie with the seed', 'off', [['retry', 0.5]], 'publish'],
    ['retry above the seed', 'off', [['retry', 0.6]], 'retry'],
    ['publish above the seed', 'all', [['publish', 0.6]], 'publish'],
    [
      'a refusal, however outvoted',
      'off',
      [
        ['reject', 0],
        ['publish', 1],
      ],
      'reject',
    ],
  ])('%s, with premoderation %s', (_name, mode, votes, action) => {
    const reports = votes.map((vote) => asking(...vote));
    expect(verdictOn({ preset: 'textpattern', premoderation: { mode } }, reports).action).toBe(action);
  });

  it("counts a detector's spam as a vote, and tells the author only what the winners said", () => {
    expect(verdictOn({ preset: 'textpattern' }, [akismet('spam')]).action).toBe('spam');
    const vote = (action, certainty, detail) => ({
      name: action,
      weight: 0,
      detail,
      action,
      certainty,
      refusal: { code: 'retry', detail },
    });
    const rules = [vote('retry', 1, 'One.'), vote('spam', 0.6, 'Lost.'), vote('retry', 1, 'Two.')];
    expect(verdictOn({ preset: 'textpattern' }, [aReport(0, { rules })]).refusal).toEqual({
      code: 'retry',
      detail: 'One. Two.',
    });
  });
});

it.each([
  [{ mode: 'all' }, [], {}, 'hold'],
  [{ mode: 'all' }, [aReport(0.9)], {}, 'spam'],
  [{ mode: 'all' }, [aReport(0.9)], { author_id: 'm', author_role: 'moderator' }, 'publish'],
  [{ mode: 'all' }, [], { author_id: null, author_role: 'moderator' }, 'hold'],
  [{ mode: 'all' }, [], { author_id: 'u', author_role: 'fan' }, 'hold'],
  [{ mode: 'off' }, [], { author_id: 'm', author_role: 'admin', banned: true }, 'reject'],
  [{ mode: 'first_timers' }, [], { author_id: 'u', approved: 0 }, 'hold'],
  [{ mode: 'first_timers' }, [], { author_id: 'u', approved: 1 }, 'publish'],
  [{ mode: 'first_timers', approved_needed: 3 }, [], { author_id: 'u', approved: 2 }, 'hold'],
  [{ mode: 'first_timers' }, [], { author_id: null, approved: 5 }, 'hold'],
  [{ mode: 'on_failure' }, [akismet('ham')], {}, 'publish'],
  [{ mode: 'on_failure' }, [akismet('failed')], {}, 'hold'],
  [{ mode: 'on_failure' }, [akismet('disabled')], {}, 'hold'],
  [{ mode: 'on_failure' }, [aReport(0)], {}, 'hold'],
  [{ mode: 'on_failure' }, [aReport(0, { stop: true })], {}, 'publish'],
  [{ mode: 'off' }, [akismet('failed')], {}, 'publish'],
  [{ mode: 'off' }, [], { failed_fields: ['captcha'] }, 'hold'],
])('premoderation %j, case %#', (premoderation, reports, comment, action) => {
  expect(verdictOn({ premoderation, filters: { akismet: {} } }, reports, comment).action).toBe(action);
});

it.each([
  [7, '2025-12-25T00:00:00.001Z', 'publish'],
  [7, '2025-12-25T00:00:00.000Z', 'hold'],
  [0, '2000-01-01T00:00:00.000Z', 'publish'],
  [7, '2030-01-01T00:00:00.000Z', 'publish'],
  [7, null, 'publish'],
])('holding after %d days, on the first of 2026, a target of %s: %s', (hold_after_days, date, action) => {
  expect(verdictOn({ age: { hold_after_days } }, [], publishedAt(date)).action).toBe(action);
});

it("judges a target type by its section, and every other by the site's rules", () => {
  const document = { sections: { video: { premoderation: { mode: 'all' } } } };
  expect(
    ['video', 'article', 'toString'].map((target_type) => verdictOn(document, [], { target_type }).action),
  ).toEqual(['hold', 'publish', 'publish']);
});

it.each([
  ['a regular in doubt', { approved: 5, age_days: 7 }, [aReport(0.6)], 'publish'],
  ['a regular of yesterday', { approved: 50, age_days: 1 }, [aReport(0.6)], 'hold'],
  ['a regular who was once taken down', { approved: 5, age_days: 7, taken_down: 1 }, [aReport(0.6)], 'hold'],
  ['a regular beyond doubt', { approved: 5, age_days: 7 }, [aReport(0.9)], 'spam'],
  ['a regular whom a filter holds', { approved: 5, age_days: 7 }, [asking('hold')], 'hold'],
  ['one spam ruling', { spam: 1 }, [], 'publish'],
  ['two spam rulings', { spam: 2 }, [], 'hold'],
  ['two spam rulings, since outweighed', { spam: 2, approved: 2 }, [], 'publish'],
])("weighs an author's record: %s", (_name, record, reports, action) => {
  expect(verdictOn({}, reports, { author_id: 'u1', record }).action).toBe(action);
});

const always = (action) => ({ rules: [{ name: 'always', when: 'true', action }] });
const EDIT = { revision: 2, edit: { at: '2026-01-31T00:00:00.000Z', by: { kind: 'site', name: 'site' } } };
const A_MODERATOR = { author_id: 'u1', author_role: 'moderator' };

it('calls a shadow-banned comment spam whatever the rules say, with no refusal and no mail', () => {
  for (const action of ['publish', 'reject', 'notify']) {
    expect(verdictOn(always(action), [], { shadowBanned: true, ...A_MODERATOR })).toMatchObject({
      action: 'spam',
      spam_rules: ['shadow_ban'],
      refusal: null,
      notify: false,
    });
  }
});

describe('an edit', () => {
  it.each([
    [null, 'publish', 'publish'],
    [null, 'spam', 'spam'],
    [null, 'reject', 'hold'],
    [null, 'retry', 'hold'],
    ['held', 'publish', 'hold'],
    ['held', 'spam', 'spam'],
    ['held', 'reject', 'hold'],
    ['spam', 'publish', 'spam'],
    ['spam', 'reject', 'spam'],
    ['hidden', 'publish', 'hide'],
    ['hidden', 'spam', 'hide'],
  ])('under the restraint %s, for which a filter asks %s: %s', (restraint, asked, action) => {
    expect(verdictOn({}, [asking(asked)], { ...EDIT, restraint })).toMatchObject({ action, refusal: null });
  });

  it("is set free neither by a rule nor by its author's role, and mails nobody again", () => {
    const restrained = { ...EDIT, restraint: 'held' };
    expect(verdictOn(always('publish'), [], restrained)).toMatchObject({ action: 'hold', notify: false });
    expect(verdictOn({}, [], { ...restrained, ...A_MODERATOR }).action).toBe('hold');
  });

  it('is refused for a ban', () => {
    expect(verdictOn({}, [], { ...EDIT, banned: true }).refusal.code).toBe('banned');
  });

  it("meets the target's age as it is at the edit", () => {
    const [document, target] = [{ age: { hold_after_days: 30 } }, publishedAt('2026-01-01T00:00:00Z')];
    expect(verdictOn(document, [], target).action).toBe('publish');
    expect(verdictOn(document, [], { ...target, ...EDIT }).action).toBe('hold');
  });
});

it('gives an anonymous author a record, but no sign-in and no role', () => {
  const when = "!author.signed_in && author.role == '' && author.approved == 2 && author.upheld_reports == 1";
  const author = { author_id: 'anon:1', author_role: 'admin', approved: 2, record: { upheld_reports: 1 } };
  expect(verdictOn({ rules: [{ name: 'guest', when, action: 'hold' }] }, [], author).action).toBe('hold');
});

it('gives the deciding reason first, and hides no other', () => {
  const document = {
    premoderation: { mode: 'all' },
    rules: [
      { name: 'trial', when: 'true', action: 'spam', shadow: true },
      { name: 'odd', when: '1 / 0 > 0', action: 'spam' },
    ],
  };
  const rules = [{ name: 'external_link', weight: 0.6, detail: 'It has 6 links.' }];
  expect(verdictOn(document, [aReport(0.6, { rules }), akismet('failed')])).toMatchObject({
    spam_rules: ['external_link'],
    reasons: [
      'The spam score 0.6 is above the hold threshold of 0.5.',
      'Every comment here waits for a moderator.',
      'It has 6 links.',
      'The akismet filter failed, and had no say.',
      'In shadow, and to no effect, the rule "trial" says spam.',
      'The rule "odd" could not be evaluated, and had no say.',
    ],
  });
});

it.each([
  ['none', [false, false, false]],
  ['held', [false, true, false]],
  ['all', [true, true, false]],
])('with mail set to %s, mails for published, held and spam: %j', (mail, expected) => {
  expect([0, 0.6, 1].map((score) => verdictOn({ notifications: { mail } }, [aReport(score)]).notify)).toEqual(
    expected,
  );
});
