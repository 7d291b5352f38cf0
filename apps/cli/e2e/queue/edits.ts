import { eventually } from '@moderato/testing';
import { randomUUID } from 'node:crypto';
import { HELD_TEXT } from '../support/api';
import { openDesk } from './desk';

export function edits(platform) {
  it('are decided anew, without the comment vouching for itself, and are held instead of refused', async () => {
    const rules = [{ name: 'no ads', when: "comment.content.contains('advert')", action: 'reject' }];
    const desk = await openDesk(platform, { premoderation: { mode: 'first_timers' }, rules });
    const id = await desk.write();
    await desk.rule(id, { status: 'visible' });
    await eventually(async () => expect(await desk.statusOf(id)).toBe('visible'));
    expect((await desk.edit(id, 'Another point.')).status).toBe('held');
    expect((await desk.rule(id, { status: 'visible', revision: 1 })).body.code).toBe('stale_revision');
    expect(await desk.edit(id, 'An advert.')).toMatchObject({ status: 'held', spam_rules: ['no ads'] });
    expect(await desk.get(`/${id}`)).toMatchObject({ revision: 3, is_edited: true, can_undo: false });
    expect((await desk.get(`/${id}/filter-reports?revision=2`)).revision).toBe(2);
  });

  it("end the policy's hold, but not the reports'", async () => {
    const desk = await openDesk(platform, { reports: { hold_after: 1 } });
    const id = await desk.write(HELD_TEXT);
    expect((await desk.edit(id, 'Mended.')).status).toBe('visible');
    await desk.report(id, 'r1');
    await desk.becomes(id, { status: 'held' });
    for (const text of ['Mended again.', 'And again.'])
      expect((await desk.edit(id, text)).status).toBe('held');
    expect((await desk.act(id, 'reports/dismiss')).body.status).toBe('held');
  });

  it.each(['held', 'spam', 'hidden'])('stay %s when that ruling overtook them', async (status) => {
    const desk = await openDesk(platform);
    const id = await desk.write();
    await platform.whileStopped('scoring', async () => {
      const edit = { content: 'Another point.', author: { id: 'u1' } };
      expect((await desk.server.put(`comments/${id}`, edit, { prefer: 'respond-async' })).status).toBe(202);
      await desk.rule(id, { status, revision: 1 });
    });
    await eventually(async () => expect(await desk.statusOf(id)).toBe(status));
    await desk.rule(id, { status, revision: 2 });
    expect(await desk.recordOf('u1')).toMatchObject({
      spam: Number(status === 'spam'),
      taken_down: Number(status === 'hidden'),
    });
  });

  it('stay down whichever way a race with a take-down goes', async () => {
    const desk = await openDesk(platform);
    const ids = await Promise.all(Array.from({ length: 12 }, (_, at) => desk.write(`Point ${at}.`)));
    await Promise.all(
      ids.flatMap((id) => [
        desk.rule(id, { status: 'spam' }),
        platform.publish(desk.scored(id, { revision: 2 })),
      ]),
    );
    for (const id of ids) await desk.becomes(id, { revision: 2, status: 'spam' });
    expect((await desk.recordOf('u1')).spam).toBe(12);
  });

  it('get one automatic decision each, in any order and however often they come', async () => {
    const desk = await openDesk(platform);
    const id = randomUUID();
    const revisions = (...order) =>
      order.map((revision) => desk.scored(id, { revision, content: `R${revision}` }));
    await platform.publish(...revisions(3, 1, 3));
    await desk.becomes(id, { revision: 3 });
    await platform.publish(...revisions(2, 1, 2, 3));
    await eventually(async () => expect(await desk.historyOf(id)).toHaveLength(3));
    await desk.passDecisions();
    const decided = await desk.eventsOf(id, 'comment.decided');
    expect(decided.map(({ data }) => data.revision).sort()).toEqual([1, 2, 3]);
    expect((await desk.get(`/${id}`)).content).toBe('R3');
  });

  it('are scored once, also in one batch with a repeat of the revision before, and labelled apart', async () => {
    const desk = await openDesk(platform);
    const id = await desk.write();
    await desk.rule(id, { status: 'visible' });
    const first = await eventually(async () => (await desk.eventsOf(id, 'comment.submitted'))[0].data);
    await platform.whileStopped('scoring', async () => {
      await platform.publish(desk.event('comment.submitted', first));
      const edit = { content: 'Another point.', author: { id: 'u1' } };
      await desk.server.put(`comments/${id}`, edit, { prefer: 'respond-async' });
    });
    const revisionsScored = async () =>
      (await desk.eventsOf(id, 'comment.scored')).map(({ data }) => data.revision);
    await eventually(async () => expect(await revisionsScored()).toContain(2));
    expect(await revisionsScored()).toEqual([1, 2]);
    await desk.becomes(id, { revision: 2 });
    await desk.rule(id, { status: 'spam' });
    await eventually(async () =>
      expect((await desk.admin.get('admin/model')).body.labels).toEqual({ ham: 1, spam: 1 }),
    );
  });

  it('meet a ban that began after the comment, and a shadow ban teaches nothing', async () => {
    const desk = await openDesk(platform);
    const [id, other] = [await desk.write(), await desk.write('Another point.', 'u2')];
    await desk.admin.post('admin/comments/ban', {
      user_id: 'u1',
      reason: 'Rude',
      duration_hours: 1,
      shadow: true,
    });
    await eventually(async () =>
      expect(await platform.sql('SELECT FROM decision.known_bans WHERE site = $1', [desk.slug])).toHaveLength(
        1,
      ),
    );
    await desk.edit(id, 'Edited.');
    await desk.becomes(id, { status: 'spam', spam_rules: ['shadow_ban'] });
    await desk.rule(id, { status: 'spam' });
    await desk.rule(other, { status: 'visible' });
    await eventually(async () =>
      expect((await desk.admin.get('admin/model')).body.labels).toEqual({ ham: 1, spam: 0 }),
    );
  });

  it('make no campaign of their own earlier revisions, and can join one that began later', async () => {
    const desk = await openDesk(platform, { filters: { campaigns: { text_copies: 2 } } });
    const text = 'The lantern society meets near the old mill on every Sunday evening';
    const [early, own] = [await desk.write(), await desk.write(text, 'u2')];
    expect((await desk.edit(own, `${text}!`, 'u2')).status).toBe('visible');
    expect(await desk.edit(early, text)).toMatchObject({ status: 'held', spam_rules: ['campaign_text'] });
  });
}
