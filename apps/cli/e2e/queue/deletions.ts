import { randomUUID } from 'node:crypto';
import { problem } from '../support/api';
import { MODERATOR, openDesk } from './desk';

export function deletions(platform) {
  it('are for good, drop the reports, forgive no ruling, and can be purged', async () => {
    const desk = await openDesk(platform);
    const id = await desk.write();
    const reply = await desk.write('A reply.', 'u2', { parent_id: id });
    await desk.report(reply, 'r1');
    await desk.becomes(reply, { reports: 1 });
    await desk.rule(id, { status: 'spam' });
    await desk.admin.post('admin/comments/delete', { ids: [id] });
    await desk.becomes(reply, { status: 'deleted', reports: 0 });
    await desk.becomes(id, { status: 'deleted', can_undo: false });

    expect(await desk.rule(id, { status: 'visible' })).toMatchObject(problem(409, 'comment_deleted'));
    expect([await desk.ids(''), await desk.ids('status=deleted')]).toEqual([[], [reply, id]]);
    await platform.publish(desk.reported(reply, 'r2'), desk.scored(reply, { revision: 2 }));
    await desk.passReports();
    await desk.passDecisions();
    expect(await desk.get(`/${reply}`)).toMatchObject({ status: 'deleted', revision: 1, reports: 0 });
    expect((await desk.get(`/${reply}/reports`)).items).toEqual([]);
    expect(await desk.eventsOf(reply, 'comment.decided')).toHaveLength(1);
    expect(await desk.purge({ statuses: ['deleted'] })).toEqual([id, reply]);
    expect((await desk.recordOf('u1')).spam).toBe(1);
    expect(await desk.get('/counts')).toMatchObject({ deleted: 0, spam: 0 });
  });

  it('leave a comment without a verdict when they overtake it', async () => {
    const desk = await openDesk(platform);
    const id = randomUUID();
    const about = { comment_id: id, revision: 1, author_id: 'anon:1', with_comment_id: null };
    await platform.publish(
      desk.event('comment.deleted', { ...about, previous_status: 'pending', by: MODERATOR }),
    );
    await desk.awaited(id, "state ? 'deleted_by'");
    await platform.publish(desk.scored(id, { author_id: 'anon:1' }));
    await desk.becomes(id, { status: 'deleted' });
    await desk.passDecisions();
    expect(await desk.eventsOf(id, 'comment.decided')).toEqual([]);
    expect([await desk.purge({ type: 'registered' }), await desk.purge({ type: 'anonymous' })]).toEqual([
      [],
      [id],
    ]);
  });
}
