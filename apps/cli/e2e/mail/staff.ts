import { eventually } from '@moderato/testing';
import { HELD_TEXT, tokenIn } from '../support/api';
import { firstMailTo, linkIn, newAddress, postOffice, smtp, subjectsTo } from './post-office';

export function staffMail(platform) {
  const { settled, staffOn } = postOffice(platform);

  it('carries the links of an invitation and a recovery, which no table holds', async () => {
    const site = await platform.createSite();
    const email = newAddress();
    await site.staff('moderator', { email });
    const invitation = linkIn(await firstMailTo(email), 'Accept the invitation');
    expect(invitation).toContain(`${platform.url}/invitation#`);
    await platform.anyone.post('auth/recovery', { email });
    const token = tokenIn(await eventually(() => linkIn(smtp.to(email)[1], 'Sign in')));
    expect(await platform.tablesWith(token)).toEqual([]);
    expect((await platform.anyone.post('auth/sign-in/link', { token })).status).toBe(200);
  });

  it('spares a moderator the news of their own approval', async () => {
    const site = await platform.createSite();
    const { id } = (await site.submit(HELD_TEXT, { author: { name: 'Reader' } })).body;
    await settled(site);
    const [approver, colleague] = [await site.staff('moderator'), await staffOn(site, 'admin')];
    await approver.patch(`admin/comments/${id}/status`, { status: 'visible' });
    await settled(site);
    expect(subjectsTo(colleague.email)).toEqual(['Comment by Reader published']);
    expect(subjectsTo(approver.email)).toEqual(['You are invited to join the staff']);
  });
}
