import { eventually } from '@moderato/testing';
import { community, textsOf } from './community';

export function shadowBans(platform) {
  it("show a comment as visible to its author, to nobody else, and truly to the site's key", async () => {
    const site = await community(platform);
    await site.ban({ user_id: 'u1', shadow: true });
    const member = site.member('u1');
    const { body } = await member.send('Mine.');
    const { id } = body;
    expect([body.status, Object.keys(body).join()]).toEqual([
      'visible',
      expect.not.stringMatching(/shadow|spam/),
    ]);
    expect((await member.send('And more.', { parent_id: id })).body.status).toBe('visible');
    expect((await member.edit(id, 'Still mine.')).body.status).toBe('visible');
    expect((await member.read('comments/me')).ban).toBeNull();

    for (const author of [member, site.byKey('u1')]) {
      expect((await author.threads()).items).toMatchObject([
        { comment: { status: 'visible' }, reply_count: 1 },
      ]);
      expect([textsOf((await author.list()).items), await author.count()]).toEqual([
        ['Still mine.', 'And more.'],
        2,
      ]);
    }
    for (const other of [site.member('u2'), site.guest()]) {
      expect([(await other.list()).total, (await other.threads()).total, await other.count()]).toEqual([
        0, 0, 0,
      ]);
      expect([await other.read(`comments/${id}`), (await other.react(id)).status]).toEqual([
        { id, status: 'held' },
        404,
      ]);
    }
    expect((await site.server.get(`comments/${id}`)).body).toMatchObject({ status: 'spam', shadowed: true });
    await site.ruleAndSpread(id, 'visible');
    expect([await site.guest().count(), (await site.server.get(`comments/${id}`)).body.shadowed]).toEqual([
      1,
      false,
    ]);
  });

  it('hold for a newcomer at a banned address', async () => {
    const site = await community(platform);
    await site.ban({ ip: '198.51.100.1', shadow: true });
    const { status, commenter_token: token } = (await site.guest({ ip: '198.51.100.1' }).send()).body;
    expect([status, await site.guest({ token }).count(), await site.guest().count()]).toEqual([
      'visible',
      1,
      0,
    ]);
  });

  it('let reactions and reports look as if they counted', async () => {
    const site = await community(platform);
    await site.ban({ user_id: 'u1', shadow: true });
    const [banned, other] = [site.member('u1'), site.member('u2')];
    const id = await site.byKey('u3').write();
    await other.react(id);
    expect((await banned.react(id)).body).toEqual({ reactions: { like: 2 }, my_reaction: 'like' });
    const seen = async (reader) => (await reader.list()).items[0].reactions;
    expect([await seen(banned), await seen(other)]).toEqual([{ like: 2 }, { like: 1 }]);
    expect((await other.read('users/u1')).points).toBe(0);
    expect((await banned.unreact(id)).body.reactions).toEqual({ like: 1 });

    const answers = [await banned.report(id), await banned.report(id), await other.report(id)];
    expect(answers.map(({ status }) => status)).toEqual([201, 409, 201]);
    await eventually(async () =>
      expect(await site.eventsOf(id, 'comment.reported')).toMatchObject([{ reporter_id: 'u2' }]),
    );
  });
}
