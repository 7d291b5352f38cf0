import { eventually, uniqueName } from '@moderato/testing';
import { SPAM_TEXT } from '../support/api';
import { siteWithBans } from './site';

const STRIKES = 'strikes?user_id=u1';
const hoursOf = ({ until, created_at }) => (Date.parse(until) - Date.parse(created_at)) / 3_600_000;

export function strikes(platform) {
  const timelineOf = (site, id, total) =>
    eventually(async () => {
      const { items } = await site.read(`${id}/timeline`);
      expect(items).toHaveLength(total);
      return items;
    });

  it('bring longer and longer bans, and are spent by them', async () => {
    const site = await siteWithBans(platform);
    const ids = await site.commentsBy({ id: 'u1' }, 6);
    await site.hide(ids[0], ids[1]);
    await site.rule(ids[1], { status: 'spam' });
    await site.shows(STRIKES, {
      counting: 2,
      next_ban_hours: 24,
      items: [{ status: 'spam' }, { status: 'hidden' }],
    });

    await site.hide(ids[2]);
    await site.shows(STRIKES, { total: 3, counting: 0, next_ban_hours: 168 });
    await site.refuses({ id: 'u1' });
    await site.hide(...ids.slice(3));
    await site.shows('bans?automatic=true', { total: 2 });
    expect((await site.read('bans')).items.map(hoursOf)).toEqual([168, 24]);
  });

  it('are withdrawn with their ruling, and so is the ban that then lacks its grounds', async () => {
    const site = await siteWithBans(platform);
    const ids = await site.commentsBy({ id: 'u1' }, 4);
    await site.hide(...ids.slice(0, 3));
    await site.refuses({ id: 'u1' });
    await site.rule(ids[0], { status: 'visible' });
    await site.shows('bans?state=all', { items: [{ active: false, unfounded: true }] });
    await site.takes({ id: 'u1' });
    expect(await site.read(STRIKES)).toMatchObject({ total: 2, counting: 2 });

    await site.hide(ids[3]);
    await site.shows('bans', { total: 1 });
    expect((await site.read('bans')).items.map(hoursOf)).toEqual([24]);
  });

  it('come back with no repeated event, and go with no purge', async () => {
    const site = await siteWithBans(platform);
    const email = `${uniqueName()}@mail.example`;
    const [reversed, last] = await site.commentsBy({ id: 'u1' }, 2);
    const [purged] = await site.commentsBy({ id: 'u1', email }, 1);
    await site.hide(reversed, purged);
    await site.rule(reversed, { status: 'visible' });
    const events = [
      ...(await timelineOf(site, reversed, 5)).slice(2, 4),
      ...(await timelineOf(site, purged, 4)).slice(2),
    ];
    await site.admin.post('admin/comments/purge', { age_days: 0 });
    const keepsEmail = async () => (await platform.tablesWith(email)).includes('ban.contacts');
    await eventually(async () => expect(await keepsEmail()).toBe(false));

    await platform.publish(...events);
    await site.hide(last);
    await site.shows(STRIKES, { counting: 2, items: [{ comment_id: last }, { comment_id: purged }] });
    expect([(await site.read('bans?state=all')).total, await keepsEmail()]).toEqual([0, false]);
  });

  it("never fall on a typed address, nor come from the policy's spam unasked", async () => {
    const site = await siteWithBans(platform, { strikes: { ban_after: 1 } });
    const email = 'reader@mail.example';
    await site.hide(...(await site.commentsBy({ email }, 1)));
    expect((await site.submitAs({ id: 'u1', email }, SPAM_TEXT)).body.status).toBe('spam');

    await site.setPolicy({ strikes: { ban_after: 1, automatic: true } });
    await site.submitAs({ id: 'u2' }, SPAM_TEXT);
    await site.shows('bans?automatic=true', { items: [{ user_id: 'u2' }] });
    expect((await site.read(STRIKES)).total).toBe(0);
  });
}
