import { eventually, uniqueName } from '@moderato/testing';
import { randomUUID } from 'node:crypto';
import { HELD_TEXT, SPAM_TEXT } from '../support/api';
import { openDesk } from './desk';

const TERMS = { reason: 'Insults', duration_hours: 1, remove_comments: true };

export function removalsAndAppeals(platform) {
  const ban = async (desk, subject, query = '') => {
    const answer = await desk.admin.post(
      `admin/comments/ban${query}`,
      { ...TERMS, ...subject },
      { 'moderato-actor': 'm1' },
    );
    expect(answer.status).toBe(201);
    return answer.body.id;
  };
  const appeal = async (desk, comment_id) => {
    const body = { comment_id, message: 'It was fair.', author: { id: 'u1' } };
    return eventually(async () => {
      const filed = await desk.server.post('comments/unban-request', body);
      expect(filed.status).toBe(201);
      await desk.awaited(comment_id, "state ? 'appeals'");
      return (action) =>
        desk.admin.post(`admin/comments/unban-requests/${filed.body.id}/resolve`, {
          action,
          reason: 'Read.',
        });
    });
  };

  it("hides a banned user's shown and held comments once, in batches, and one that was still on its way", async () => {
    const [desk, other] = [await openDesk(platform), await openDesk(platform)];
    const [shown, held, spam] = [
      await desk.write(),
      await desk.write(HELD_TEXT),
      await desk.write(SPAM_TEXT),
    ];
    const [bystander, elsewhere] = [await desk.write('Fine.', 'u2'), await other.write()];
    await platform.publish(...Array.from({ length: 210 }, () => desk.scored(randomUUID())));
    await eventually(async () => expect((await desk.get('/counts')).visible).toBe(212));

    const ban_id = await ban(desk, { user_id: 'u1' });
    await eventually(async () =>
      expect(await desk.get('/counts')).toMatchObject({ hidden: 212, visible: 1, spam: 1 }),
    );
    await eventually(async () =>
      expect((await desk.eventsOf(held, 'comment.decided')).at(-1).data).toMatchObject({
        by: { name: 'm1' },
        ruling: { previous_status: 'held', ban_id },
      }),
    );
    await desk.bulk('visible', [{ id: shown }, { id: spam }]);
    const late = randomUUID();
    await platform.publish(desk.scored(late));
    await desk.becomes(late, { status: 'hidden' });
    expect([await desk.ids('status=visible'), await other.ids('status=visible')]).toEqual([
      [bystander, spam, shown],
      [elsewhere],
    ]);
  });

  it('hides by address and by network, on one site or all', async () => {
    const [desk, other] = [await openDesk(platform), await openDesk(platform)];
    const email = `${uniqueName()}@mail.example`;
    const inNetwork = await desk.write('One.', { name: 'A', ip: '2001:db8:7:1::9' });
    const outside = await desk.write('Two.', { name: 'B', ip: '2001:db8:7:2::9' });
    const byEmail = await other.write('Three.', { name: 'C', email: email.toUpperCase() });
    await ban(desk, { ip: '2001:db8:7:1::1' });
    await ban(desk, { email }, '?site=*');
    await desk.becomes(inNetwork, { status: 'hidden' });
    await other.becomes(byEmail, { status: 'hidden' });
    expect(await desk.ids('status=visible')).toEqual([outside]);
  });

  it('keeps an appealed comment from purging, and restores it once when the appeal is approved', async () => {
    const desk = await openDesk(platform);
    const [won, lost] = [await desk.write(), await desk.write('Another point.')];
    await desk.bulk('hidden', [{ id: won }, { id: lost }]);
    const [resolveWon, resolveLost] = [await appeal(desk, won), await appeal(desk, lost)];
    expect(await desk.purge()).toEqual([]);
    await resolveWon('approve');
    await desk.becomes(won, { status: 'visible', reasons: [expect.stringMatching(/appeal/), 'Read.'] });
    await desk.rule(won, { status: 'spam' });

    const archived =
      "SELECT event FROM audit.events WHERE event->>'type' = 'appeal.changed' AND event->>'site' = $1";
    await eventually(async () => expect(await platform.sql(archived, [desk.slug])).toHaveLength(3));
    const personal = { message: 'It was fair.', reason: null, contact: null };
    const repeats = await platform.sql(archived, [desk.slug]);
    await platform.publish(...repeats.map(({ event }) => ({ ...event, data: { ...event.data, personal } })));
    await resolveLost('reject');
    await eventually(async () => expect(await desk.purge({ statuses: ['hidden'] })).toEqual([lost]));
    expect((await desk.get(`/${won}`)).status).toBe('spam');
  });

  it('has a moderator read a text that was written after the appealed one', async () => {
    const desk = await openDesk(platform);
    const id = await desk.write();
    await desk.rule(id, { status: 'spam' });
    const resolve = await appeal(desk, id);
    await desk.edit(id, 'Something else.');
    await resolve('approve');
    await desk.becomes(id, { revision: 2, status: 'held' });
    expect((await desk.recordOf('u1')).spam).toBe(0);
  });
}
