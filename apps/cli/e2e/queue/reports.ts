import { eventually } from '@moderato/testing';
import { randomUUID } from 'node:crypto';
import { HELD_TEXT } from '../support/api';
import { openDesk } from './desk';

const TWO_HOLD = { reports: { hold_after: 2 } };

export function reports(platform) {
  it('hold a comment once enough are trusted, and a dismissal sticks for that revision', async () => {
    const desk = await openDesk(platform, TWO_HOLD);
    const id = await desk.write();
    await desk.report(id, 'r1');
    await platform.publish(desk.reported(id, 'anon:1', { is_trusted: false }));
    await desk.becomes(id, { status: 'visible', reports: 2 });
    await desk.report(id, 'r2');
    await desk.becomes(id, { status: 'held', reports: 3, decided_by: { kind: 'reports' }, can_undo: false });
    await eventually(async () => expect(await desk.statusOf(id)).toBe('held'));
    expect(await desk.get(`/${id}/reports?page_size=2`)).toMatchObject({
      total: 3,
      items: [{ reporter_id: 'r2', reason: 'Rude, says r2' }, { is_trusted: false }],
    });

    expect((await desk.act(id, 'reports/dismiss')).body).toMatchObject({ status: 'visible', reports: 0 });
    await eventually(async () =>
      expect(await desk.eventsOf(id, 'comment.reports-resolved')).toMatchObject([
        { data: { outcome: 'dismissed', report_ids: { length: 3 } } },
      ]),
    );
    await platform.publish(...(await desk.eventsOf(id, 'comment.reported')));
    await desk.report(id, 'r3', 'r4');
    await desk.becomes(id, { status: 'visible', reports: 2 });

    expect((await desk.edit(id, 'Another point.')).status).toBe('visible');
    await desk.report(id, 'r5', 'r6');
    await desk.becomes(id, { status: 'held', revision: 2, reports: 4 });
  });

  it("are upheld by a take-down, in the author's record, until it is reversed", async () => {
    const rules = [{ name: 'reported before', when: 'author.upheld_reports > 1', action: 'hold' }];
    const desk = await openDesk(platform, { rules });
    const id = await desk.write();
    await desk.report(id, 'r1', 'r2');
    await desk.becomes(id, { reports: 2 });
    expect((await desk.rule(id, { status: 'hidden' })).body.reports).toBe(0);
    await desk.becomes(await desk.write('Again.'), { status: 'held', spam_rules: ['reported before'] });
    await desk.rule(id, { status: 'visible' });
    expect(await desk.recordOf('u1')).toMatchObject({ upheld_reports: 0, taken_down: 0 });
    await eventually(async () =>
      expect(await desk.eventsOf(id, 'comment.reports-resolved')).toMatchObject([
        { data: { outcome: 'upheld' } },
        { data: { outcome: 'dismissed' } },
      ]),
    );
  });

  it("count when they overtake the comment's decision, and never for another site", async () => {
    const [desk, other] = [await openDesk(platform, TWO_HOLD), await openDesk(platform)];
    const id = randomUUID();
    await platform.publish(desk.reported(id, 'r1'), desk.reported(id, 'r2'));
    await desk.awaited(id, 'reports = 2');
    expect([(await desk.get(`/${id}`)).code, await desk.ids('')]).toEqual(['not_found', []]);
    await platform.publish(desk.scored(id), other.reported(id, 'r3'));
    await desk.passReports();
    await desk.becomes(id, { status: 'held', reports: 2 });
    expect(await desk.historyOf(id)).toEqual(['1.3 visible', '1.4 held']);
  });

  it('keep a comment from purging, and their dismissal publishes nothing that is held for another reason', async () => {
    const desk = await openDesk(platform);
    const id = await desk.write();
    await desk.report(id, 'r1');
    await desk.edit(id, HELD_TEXT);
    await desk.becomes(id, { status: 'held', reports: 1 });
    expect(await desk.purge()).toEqual([]);
    expect((await desk.act(id, 'reports/dismiss')).body).toMatchObject({ status: 'held', reports: 0 });
    expect(await desk.purge()).toEqual([id]);
    for (const table of ['reports', 'decisions', 'trigrams'])
      expect(await platform.sql(`SELECT FROM decision.${table} WHERE comment_id = $1`, [id])).toEqual([]);
  });
}
