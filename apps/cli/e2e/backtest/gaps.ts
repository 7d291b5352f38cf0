import { eventually } from '@moderato/testing';
import { SPAM_TEXT, withFixedRules } from '../support/api';
import { archived, backtest, finished, gapsIn } from './runs';

export function gaps(platform, outside, newSite) {
  it('says what it could not evaluate, and forgets erased text in reports that are already made', async () => {
    const own = await newSite({});
    await own.submit(SPAM_TEXT);
    await own.submit('A fair point, well made.');
    await archived(own, { automatic: 2 });
    const lenient = withFixedRules({ thresholds: { spam: null } });
    const run = await finished(own.admin, 'backtests', lenient);
    expect(run.report.changes).toMatchObject([
      { from: 'spam', to: 'hold', examples: [{ excerpt: SPAM_TEXT }] },
    ]);

    await own.admin.post('admin/comments/purge', { age_days: 0 });
    await eventually(async () => {
      const { report } = (await own.admin.get(`admin/audit/backtests/${run.id}`)).body;
      expect(report.changes[0].examples[0].excerpt).toBeNull();
    });
    expect(await platform.tablesWith('viagra and free money')).not.toContain('audit.backtests');
    expect(await backtest(own, lenient)).toMatchObject({ evaluated: 2, changed: 1 });

    const gapsUnder = async (draft) => gapsIn(await backtest(own, withFixedRules(draft)));
    for (const [draft, subject] of [
      [{ filters: { words: { hold: { words: ['glue'] } } } }, 'words filter'],
      [
        { rules: [{ name: 'glue', when: "comment.content.contains('glue')", action: 'hold' }] },
        'rule "glue"',
      ],
      [{ content: { min_length: 5 } }, 'length limits'],
    ]) {
      expect(await gapsUnder(draft)).toMatchObject([
        { code: 'erased_text', subject, effect: 'left_out', decisions: 1 },
      ]);
    }
    expect(
      await gapsUnder({
        filters: { akismet: outside.configOf(outside.akismet) },
        reports: { hold_after: 1 },
      }),
    ).toMatchObject([
      { code: 'no_recorded_answer', subject: 'akismet', decisions: 2 },
      { code: 'not_simulated', subject: 'reports', decisions: null },
    ]);
  });
}
