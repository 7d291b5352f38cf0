import { eventually } from '@moderato/testing';
import { randomUUID } from 'node:crypto';
import { HELD_TEXT, problem } from '../support/api';
import { openDesk } from './desk';

export function bulkAndUndo(platform) {
  const labelsBecome = (desk, labels) =>
    eventually(async () => expect((await desk.admin.get('admin/model')).body.labels).toEqual(labels));

  it('gives each item its result, and undoes what changed, with its labels, counts and strikes', async () => {
    const desk = await openDesk(platform, { strikes: { ban_after: 9 } });
    const other = await openDesk(platform);
    const [held, shown, approved] = [
      await desk.write(HELD_TEXT),
      await desk.write(),
      await desk.write('Fine.'),
    ];
    const [ruled, stale] = [await desk.write('Ruled.', 'u2'), await desk.write('Stale.', 'u2')];
    await desk.rule(approved, { status: 'visible' });
    await desk.rule(ruled, { status: 'spam' });
    const ids = [held, shown, approved, ruled, await other.write(), randomUUID()];
    const strikesBecome = (total) =>
      eventually(async () => expect((await desk.get('/strikes?user_id=u1')).total).toBe(total));

    const { items, undo } = await desk.bulk('spam', [
      ...ids.map((id) => ({ id })),
      { id: stale, sequence: 9 },
    ]);
    expect(items.map(({ outcome, code }) => code ?? outcome)).toEqual([
      ...['changed', 'changed', 'changed', 'unchanged'],
      ...['not_found', 'not_found', 'stale_revision'],
    ]);
    expect((await desk.recordOf('u1')).spam).toBe(3);
    await labelsBecome(desk, { spam: 4, ham: 0 });
    await strikesBecome(3);

    expect((await desk.bulk('undo', undo)).items.map(({ status }) => status)).toEqual([
      'held',
      'visible',
      'visible',
    ]);
    expect((await desk.recordOf('u1')).spam).toBe(0);
    await labelsBecome(desk, { spam: 1, ham: 1 });
    await strikesBecome(0);
    expect((await desk.get(`/${held}`)).reasons[0]).toMatch(/above the hold threshold/);
    expect(await desk.act(held, 'undo')).toMatchObject(problem(409, 'nothing_to_undo'));
    await eventually(async () => expect(await desk.statusOf(held)).toBe('held'));
    expect((await desk.edit(held, 'Mended.')).status).toBe('visible');
  });

  it("reopens the reports that a ruling closed, and restores the reports' hold", async () => {
    const desk = await openDesk(platform, { reports: { hold_after: 1 } });
    const id = await desk.write();
    await desk.report(id, 'r1');
    await desk.becomes(id, { status: 'held' });
    expect(await desk.act(id, 'undo')).toMatchObject(problem(409, 'nothing_to_undo'));
    for (const action of ['hidden', 'dismiss']) {
      const { undo } = await desk.bulk(action, [{ id }]);
      expect(await desk.get(`/${id}`)).toMatchObject({ reports: 0, can_undo: true });
      expect((await desk.act(id, 'undo', { sequence: undo[0].sequence })).body).toMatchObject({
        status: 'held',
        reports: 1,
      });
    }
    expect(await desk.recordOf('u1')).toMatchObject({ upheld_reports: 0, taken_down: 0 });
    await eventually(async () => expect(await desk.eventsOf(id, 'comment.reports-resolved')).toHaveLength(4));
    expect((await desk.edit(id, 'Mended.')).status).toBe('held');
  });

  it('works across sites, and refuses a bad request as a whole', async () => {
    const [desk, other] = [await openDesk(platform), await openDesk(platform)];
    const items = [{ id: await desk.write() }, { id: (await other.write()).toUpperCase() }];
    const post = (body) => platform.operator.post('admin/comments/bulk?site=*', body);
    for (const body of [
      { action: 'delete', items },
      { action: 'hidden', items: [] },
      { action: 'hidden', items: [...items, { id: '1' }] },
      { action: 'hidden', items: Array(501).fill(items[0]) },
    ]) {
      expect(await post(body)).toMatchObject(problem(422, 'validation_failed'));
    }
    expect((await post({ action: 'hidden', items })).body.undo).toHaveLength(2);
    expect((await other.get('/counts')).hidden).toBe(1);
  });
}
