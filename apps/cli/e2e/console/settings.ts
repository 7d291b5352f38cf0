import { eventually, startHttpStandIn, uniqueName } from '@moderato/testing';
import { clientFor, HELD_TEXT, newComment, PASSWORD } from '../support/api';
import { expectAccessible, operatorAccount } from '../support/console';
import { verified } from '../webhooks/receiver';
import { atTheConsole } from './user';

export function settings(platform) {
  const submitWith = async (token) =>
    (await clientFor(platform.url, { token }).post('comments', newComment())).status;

  it('creates a site, rotates and revokes its key, and brings in a moderator', async () => {
    const slug = uniqueName('blog').replaceAll('_', '-');
    const email = `${slug}@staff.example`;
    await atTheConsole(
      platform,
      { staff: await operatorAccount(platform), path: '/sites', refusals: [401] },
      async (user) => {
        await user.press('New site');
        await user.field('Name').fill(`Žlutý ${slug}`);
        await user.press('Create the site');
        const first = await user.takes('API key');
        await user.sees(`<moderato-comments site="zluty-${slug}"`);
        expect(await submitWith(first)).toBe(201);

        await user.turnTo('Keys');
        await user.press('Rotate', user.row('API key'));
        await user.press('Rotate', user.dialog);
        const second = await user.takes('API key');
        expect([await submitWith(first), await submitWith(second)]).toEqual([201, 201]);
        await user.press('Revoke', user.row('API key').filter({ hasText: 'Ends in' }));
        await user.press('Revoke it');
        await eventually(async () =>
          expect([await submitWith(first), await submitWith(second)]).toEqual([401, 201]),
        );

        await user.turnTo('Staff');
        await user.press('Invite someone');
        await user.field('E-mail address').fill(email);
        await user.press('Invite');
        await user.page.goto(await user.takes('Link'));
        await user.field('Password').fill(PASSWORD);
        await expectAccessible(user.page);
        await user.press('Accept the invitation');
        await user.sees('Nothing is waiting');

        await user.page.getByTitle('Your account').click();
        await user.named('menuitem', 'Sign out').click();
        await user.field('E-mail address').fill(email);
        await user.field('Password').fill(PASSWORD);
        await expectAccessible(user.page);
        await user.press('Sign in');
        await user.sees('Moderator');
      },
    );
  });

  it('adds a webhook, shows why a delivery failed, and sends it again', async () => {
    const site = await platform.createSite();
    let answer = { status: 410, body: '<b>Moved away</b>' };
    const receiver = await startHttpStandIn({ read: (request) => request, reply: () => answer });
    await atTheConsole(
      platform,
      { staff: await site.staff('admin'), path: '/settings/webhooks' },
      async (user) => {
        await user.press('New webhook');
        await user.field('URL').fill(receiver.url);
        await user.press('Add the webhook');
        const secret = await user.takes('Signing secret');

        await site.submit(HELD_TEXT);
        await eventually(async () =>
          expect((await site.admin.get('admin/webhooks')).body.items[0].enabled).toBe(false),
        );
        await user.turnTo('Site');
        await user.turnTo('Webhooks');
        await user.sees('Off: it answered 410');
        await user.press('Deliveries');
        await user.press('Details', user.row('comment.held'));
        await user.sees(/HTTP 410 in \d+ ms <b>Moved away<\/b>/);
        await user.sees(HELD_TEXT);
        await expectAccessible(user.page);
        await user.press('Close');

        answer = { body: 'ok' };
        await user.choose('Turn on');
        await user.page.getByText('Off: it answered 410').waitFor({ state: 'detached' });
        await user.press('Deliveries');
        await user.press('Redeliver');
        await user.sees('Delivered', user.row('comment.held'));
        expect(verified(secret, receiver.requests.at(-1))).toMatchObject({ type: 'comment.held' });
      },
    ).finally(() => receiver.close());
  });
}
