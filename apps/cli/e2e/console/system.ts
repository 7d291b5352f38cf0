import { eventually } from '@moderato/testing';
import { expectAccessible } from '../support/console';
import { atTheConsole } from './user';

export function system(platform) {
  it('signs in by a link, shows a service that is down, and redrives a dead letter', async () => {
    const site = await platform.createSite();
    await platform.sql("ALTER TABLE decision.cases ADD CONSTRAINT broken CHECK (target_id <> 'cursed')");
    const { id } = (await site.submit('Hi.', { target_id: 'cursed' }, { prefer: 'respond-async' })).body;
    await eventually(async () =>
      expect((await platform.operator.get('admin/dead-letters')).body.total).toBe(1),
    );
    await platform.sql('ALTER TABLE decision.cases DROP CONSTRAINT broken');
    const { link } = (await platform.operator.post('admin/staff/sign-in-links', {})).body;

    await atTheConsole(platform, { path: link, refusals: [503] }, async (user) => {
      await user.open('System', 'Dead letters');
      await user.press('Details');
      await user.sees('violates check constraint "broken"', user.named('group', 'The error'));
      await expectAccessible(user.page);
      await user.press('Redrive');
      await user.sees('No service has given up on an event');
      await eventually(async () => expect(await site.statusOf(id)).toBe('visible'));

      await platform.whileStopped('notification', async () => {
        await user.turnTo('Services');
        await user.named('row', /^notification.* No answer – –$/).waitFor();
        await user.named('row', /^decision.* Ready 0 0$/).waitFor();
      });
    });
  });
}
