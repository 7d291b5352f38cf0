import { aReport, verdictOn } from '@moderato/testing';

describe('custom rules', () => {
  const rule = (action, changes) => ({ name: action, when: 'true', action, ...changes });

  it.each([
    [[rule('publish')], [aReport(1)], 'publish', false],
    [[rule('hold', { when: 'false' }), rule('spam'), rule('reject')], [], 'spam', false],
    [[rule('notify')], [], 'publish', true],
    [[rule('notify'), rule('hold')], [], 'hold', true],
    [[rule('reject', { shadow: true }), rule('notify', { shadow: true })], [], 'publish', false],
    [[rule('reject', { when: '1 / 0 > 0' })], [], 'publish', false],
  ])('case %#', (rules, reports, action, notify) => {
    expect(verdictOn({ rules, notifications: { mail: 'held' } }, reports)).toMatchObject({ action, notify });
  });

  it.each([
    "comment.content.matches('(?i)^hello') && comment.length == 11 && !comment.is_reply",
    "author.signed_in && author.id == 'u1' && author.name == 'Reader' && author.email == '' && author.approved >= 2",
    "target.type == 'article' && target.age_days == 31",
    "reports.akismet.status == 'failed' && reports.words.status == 'skipped' && detector == 'failed'",
    "'asks' in rules && reports['local'].rules.exists(name, name.startsWith('ask')) && score < 0.5",
  ])('can ask whether %s', (when) => {
    const comment = {
      author_id: 'u1',
      approved: 2,
      target: { title: null, url: null, published_at: '2025-12-01T00:00:00Z' },
    };
    const document = {
      filters: { akismet: {}, local: { use: 'heuristics' } },
      rules: [rule('reject', { when, message: 'Not here.' })],
    };
    const reports = [
      aReport(0, { rules: [{ name: 'asks', weight: 0, detail: 'It asks for hold.', action: 'hold' }] }),
      aReport(0, { filter: 'akismet', status: 'failed' }),
    ];
    expect(verdictOn(document, reports, comment).refusal).toEqual({
      code: 'refused',
      detail: 'Not here.',
    });
  });

  it.each([
    'HTTPS://ADS.example/x',
    '[here](https://me@ads.example:8080), thanks',
    `${Array.from({ length: 30 }, (_, at) => `https://a.example/${at}`).join(' ')} https://ads.example.`,
  ])('sees every domain, whether or not a filter ran (%#)', (content) => {
    const rules = [rule('hold', { when: "'ads.example' in comment.domains" })];
    expect(verdictOn({ rules }, [], { content }).action).toBe('hold');
  });

  it('matches a pattern on which a backtracking engine would never finish', () => {
    const rules = [rule('hold', { when: "(comment.content) . matches('^(a+)+$')" })];
    expect(verdictOn({ rules }, [], { content: `${'a'.repeat(5000)}!` }).action).toBe('publish');
    expect(verdictOn({ rules }, [], { content: 'a'.repeat(5000) }).action).toBe('hold');
  });
});
