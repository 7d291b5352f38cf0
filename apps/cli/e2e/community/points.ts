import { eventually } from '@moderato/testing';
import { HELD_TEXT } from '../support/api';
import { community, times } from './community';

export function points(platform) {
  const reaches = (site, id, standing) =>
    eventually(async () => expect(await site.guest().read(`users/${id}`)).toMatchObject(standing));

  it("come from visible comments up to the day's cap, and bring levels and achievements", async () => {
    const [site, other] = await times(2, () => community(platform));
    const member = site.member('u1');
    await member.write(HELD_TEXT);
    await times(12, () => member.write());
    const standing = { points: 50, comments: 12, level: 2, next_level_at: 100 };
    await reaches(site, 'u1', { ...standing, achievements: ['first_comment', 'regular'] });
    expect((await member.read('comments/me')).user).toMatchObject(standing);
    expect((await member.list()).items[1].user.level).toBe(2);
    expect((await member.send()).body.user.level).toBe(2);
    expect(await other.guest().read('users/u1')).toMatchObject({ points: 0, level: 1, achievements: [] });
    expect((await site.guest().get('users/anon:1')).status).toBe(404);
  });

  it('go with a take-down or a deletion, return with a reversal, and do not grow by editing', async () => {
    const site = await community(platform, { points: { per_comment: 7 } });
    const member = site.member('u1');
    const id = await member.write();
    await reaches(site, 'u1', { points: 7 });
    await member.edit(id, 'Edited.');
    await site.ruleAndSpread(id, 'hidden');
    await reaches(site, 'u1', { points: 0, comments: 0, achievements: [] });
    await site.ruleAndSpread(id, 'visible');
    await reaches(site, 'u1', { points: 7, comments: 1 });
    await member.remove(id);
    expect((await member.read('users/u1')).points).toBe(0);
    await member.write();
    await reaches(site, 'u1', { points: 7, comments: 1 });
  });

  it("come from 20 reactions a day to other people's comments, however often they are toggled", async () => {
    const site = await community(platform);
    const ids = await times(22, (at) => site.byKey(`author${at}`).write());
    const member = site.member('author0');
    const standing = async () => (await member.read('comments/me')).user;
    await reaches(site, 'author0', { points: 5 });
    await member.react(ids[0]);
    for (const type of ['like', 'heart', 'sad']) {
      await member.unreact(ids[1]);
      expect((await standing()).points).toBe(5);
      await times(2, () => member.react(ids[1], type));
      expect((await standing()).points).toBe(6);
    }
    await Promise.all(ids.slice(2).map((id) => member.react(id)));
    expect(await standing()).toMatchObject({ points: 25, reactions: 21 });
    await site.byKey('author1').remove(ids[1]);
    expect(await standing()).toMatchObject({ points: 24, reactions: 20 });
  });
}
