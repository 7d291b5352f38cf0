import { eventually } from '@moderato/testing';
import { openDesk } from '../queue/desk';
import { HELD_TEXT } from '../support/api';
import { expectAccessible } from '../support/console';
import { atTheConsole } from './user';

const savedOf = async (site) => (await site.admin.get(`admin/sites/${site.slug}/policy`)).body;

async function save(user, button = 'Save') {
  await user.press(button, user.dialog);
  await user.named('group', 'Draft').waitFor({ state: 'detached' });
}

export function policy(platform) {
  it('is edited in forms, tried, backtested, saved, and rolled back', async () => {
    const desk = await openDesk(platform);
    const before = await savedOf(desk);
    const ids = [await desk.write('Ask for a refund.'), await desk.write(HELD_TEXT, 'u2')];
    for (const id of ids)
      await eventually(async () => expect(await desk.eventsOf(id, 'comment.decided')).toHaveLength(1));

    await atTheConsole(
      platform,
      { staff: await desk.staff('admin'), path: '/policy', refusals: [422] },
      async (user) => {
        await user.field('Hold above').fill('0.65');
        await user.turnTo('Filters');
        await user.named('button', 'Move heuristics up').focus();
        await user.types('Enter', 'Enter', 'Enter');
        await user.reads(user.named('region', 'Filters').locator('bdi'), ['heuristics', 'links', 'words']);
        await user.press('Add a filter');
        await user.named('menuitem', /^http/).click();
        await user.sees('Needs mending', user.row('http'));
        await user.press('Remove the filter');
        await user.turnTo('Words');
        await user.field('Whole words', user.named('region', 'Spam')).fill('refund\n\n chargeback ');
        await user.turnTo('Rules');
        await user.press('Add a rule');
        await user.field('When').fill("comment.content.contains('secret')");
        await user.field('Then').selectOption('Reject');

        await user.field('Comment').fill('A secret.');
        await user.press('Try it');
        await user.sees('Rejected', user.named('region', 'Try a comment'));

        await user.press('Review and save');
        await user.sees('hold: 0.65', user.dialog.locator('ins'));
        await user.sees(/Verdicts that change\s*2\s*of 2 decisions/);
        await user.sees('Ask for a refund.', user.dialog);
        await expectAccessible(user.page);
        expect(await savedOf(desk)).toEqual(before);
        await save(user);
        expect(await savedOf(desk)).toEqual({
          ...before,
          version: 3,
          thresholds: { hold: 0.65, spam: 0.7 },
          order: ['heuristics', 'links', 'words'],
          filters: { ...before.filters, words: { spam: { words: ['refund', 'chargeback'] } } },
          rules: [{ name: 'rule 1', when: "comment.content.contains('secret')", action: 'reject' }],
        });

        await user.turnTo('History');
        await user.press('Changes', user.row('Version 2'));
        await user.press('Roll back to this version…');
        await user.sees('hold: 0.65', user.dialog.locator('del'));
        await save(user);
        expect(await savedOf(desk)).toEqual({ ...before, version: 4 });
      },
    );
  });

  it('marks faults in place, and loses neither a draft nor the version of a colleague unasked', async () => {
    const site = await platform.createSite();
    const options = { staff: await site.staff('admin'), path: '/policy', refusals: [412, 422] };
    await atTheConsole(platform, options, async (user) => {
      const { page } = user;
      async function rewrite(text) {
        await user.named('textbox', 'The policy as YAML').press('ControlOrMeta+a');
        await page.keyboard.insertText(text);
      }
      await user.named('switch', 'Honeypot field').click();
      await user.sees('Unsaved draft');
      await user.named('switch', 'Honeypot field').click();
      await user.named('group', 'Draft').waitFor({ state: 'detached' });

      await user.turnTo('YAML');
      await rewrite('thresholds: [');
      await user.sees(/Line 1, column \d+: Flow sequence/);
      await rewrite('# Ours\nthresholds:\n  hold: 2 # strict');
      await user.sees('Line 3, column 3, thresholds.hold: Too big');
      await user.reads(page.locator('.cm-lintRange-error'), ['hold: 2']);
      expect(await user.named('button', 'Review and save').isDisabled()).toBe(true);
      await expectAccessible(page);
      await user.turnTo('Settings');
      await user.sees('Too big', user.named('region', 'Thresholds'));
      await user.field('Hold above').fill('0.2');

      await user.open('Bans');
      await page.getByTitle('Your account').click();
      await user.named('menuitem', 'Sign out').click();
      await user.sees('unsaved draft', user.dialog);
      await user.press('Cancel');
      const asked = page.waitForEvent('dialog').then((dialog) => dialog.accept().then(() => dialog.type()));
      await page.reload();
      expect(await asked).toBe('beforeunload');
      await user.open('Policy', 'YAML');
      await user.sees(/# Ours\s*thresholds:\s*hold: 0.2 # strict/);

      await user.press('Review and save');
      await user.sees('no past decisions');
      await site.setPolicy({ age: { close_after_days: 9 } });
      await user.press('Save');
      await user.sees('saved version 3 while you were editing');
      await user.sees('close_after_days: 9', user.dialog.locator('del'));
      expect((await savedOf(site)).version).toBe(3);
      await save(user, 'Replace version 3');
      expect(await savedOf(site)).toEqual({ version: 4, thresholds: { hold: 0.2 } });
    });
  });
}
