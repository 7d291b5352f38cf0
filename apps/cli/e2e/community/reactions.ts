import { HELD_TEXT, problem } from '../support/api';
import { community, statusesOf, times } from './community';

const TYPES = ['like', 'heart', 'smile', 'laugh', 'thumbs_up', 'thumbs_down', 'sad', 'angry'];

export function reactions(platform) {
  it('keeps one for each person, and tells each reader their own', async () => {
    const site = await community(platform);
    const id = await site.byKey('u1').write();
    const member = site.member('u2');
    for (const type of TYPES) {
      expect((await member.react(id, type)).body).toEqual({ reactions: { [type]: 1 }, my_reaction: type });
    }
    const { commenter_token: token } = (await site.guest().react(id, 'angry')).body;
    const mine = async (reader) => (await reader.list()).items[0].my_reaction;
    const readers = [site.byKey('u2'), site.guest({ token }), site.member('u1'), site.guest()];
    expect(await Promise.all(readers.map(mine))).toEqual(['angry', 'angry', null, null]);
    expect(await member.read(`comments/${id}`)).toMatchObject({
      reactions: { angry: 2 },
      my_reaction: 'angry',
    });

    const removals = [await member.unreact(id), await member.unreact(id)];
    expect(removals.map(({ body }) => body)).toEqual(
      Array(2).fill({ reactions: { angry: 1 }, my_reaction: null }),
    );
    expect((await site.guest().unreact(id)).status).toBe(401);
  });

  it('counts right when a crowd changes its mind at once', async () => {
    const site = await community(platform);
    const id = await site.byKey('u1').write();
    const answers = await times(90, (at) => {
      const person = site.byKey(`r${at % 10}`);
      return at % 7 === 0 ? person.unreact(id) : person.react(id, TYPES[at % 3]);
    });
    expect(statusesOf(answers)).toEqual(Array(90).fill(200));
    const views = await times(10, (at) => site.byKey(`r${at}`).read(`comments/${id}`));
    const tally = {};
    for (const { my_reaction } of views) if (my_reaction) tally[my_reaction] = (tally[my_reaction] ?? 0) + 1;
    expect(views[0].reactions).toEqual(tally);
  });

  it('takes 60 a minute, of the eight types, on visible comments', async () => {
    const site = await community(platform);
    const person = site.byKey('u1');
    const [id, held] = [await person.write(), await person.write(HELD_TEXT)];
    expect(await person.react(id, 'wow')).toMatchObject(problem(422, 'validation_failed'));
    expect(await person.react(held)).toMatchObject(problem(404, 'not_found'));
    expect(await site.server.post(`comments/${id}/react`, { type: 'like' })).toMatchObject(
      problem(422, 'validation_failed', { errors: [{ pointer: '/author/id' }] }),
    );
    expect(statusesOf(await times(61, () => person.react(id)))).toEqual([...Array(60).fill(200), 429]);
  });
}
