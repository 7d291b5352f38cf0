import { eventually } from '@moderato/testing';
import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import { HELD_TEXT, OPERATOR_TOKEN, SPAM_TEXT } from './support/api';
import { runCommand } from './support/command';
import { onBothTransports } from './support/platform';

function purging(platform) {
  const purge = (...args) =>
    runCommand(['purge', ...args], { MODERATO_URL: platform.url, MODERATO_ADMIN_TOKEN: OPERATOR_TOKEN });
  const age = (site, days) =>
    platform.sql(
      'UPDATE decision.cases SET submitted_at = now() - make_interval(days => $2) WHERE site = $1',
      [site.slug, days],
    );
  const left = async (site) =>
    (await site.admin.get('admin/comments')).body.items.map(({ status }) => status).sort();

  it('deletes what is old and not public, by author and status, and always says how many', async () => {
    const [site, other] = [await platform.createSite(), await platform.createSite()];
    for (const author of [{ id: 'u1' }, { name: 'Guest\u001b[2J' }]) {
      for (const text of ['Fine.', HELD_TEXT, SPAM_TEXT]) await site.submit(text, { author });
    }
    await other.submit(SPAM_TEXT);
    await Promise.all([age(site, 13), age(other, 14)]);
    const own = async (...args) => (await purge('--site', site.slug, ...args)).stdout;

    expect(await own()).toBe('Deleted 0 comments.\n');
    expect(await own('--age', '13', '--dry-run')).toBe('Would delete 4 comments.\n');
    expect(await own('-a', '13', '--type', 'anonymous', '--status', 'spam', '--verbose')).toMatch(
      /^\S+ \S+ site_\w+ spam on article 1 by Guest \[2J: Buy now.*\nDeleted 1 comment\.\n$/,
    );
    expect(JSON.parse(await own('-a', '0', '--type', 'registered', '--json'))).toEqual({
      count: 2,
      dry_run: false,
    });
    expect([await left(site), await left(other)]).toEqual([['held', 'visible', 'visible'], ['spam']]);

    expect((await purge()).stdout).toBe('Deleted 1 comment.\n');
    expect(await left(other)).toEqual([]);
    expect(await purge('--status', 'visible')).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/Only these can be purged/),
    });
    expect(await purge('--site', 'none')).toMatchObject({
      code: 1,
      stderr: 'moderato: There is no such site.\n',
    });
  });

  it('goes on past one page', async () => {
    const site = await platform.createSite();
    for (let round = 0; round < 11; round++)
      await Promise.all(Array.from({ length: 50 }, () => site.submit(SPAM_TEXT)));
    expect((await purge('--site', site.slug, '--age', '0', '--dry-run')).stdout).toBe(
      'Would delete 550 comments.\n',
    );
    expect((await purge('--site', site.slug, '--age', '0')).stdout).toBe('Deleted 550 comments.\n');
  });

  it('leaves no copy in any table or mail file, and repeated events bring none back', async () => {
    const site = await platform.createSite(undefined, { moderators: ['all@blog.example'] });
    const author = { name: 'Xanadu', email: 'xanadu@mail.example' };
    const { id } = (await site.submit(`${HELD_TEXT}/xanadu`, { author })).body;
    const timeline = async () => (await site.admin.get(`admin/comments/${id}/timeline`)).body.items;
    const mailFiles = async () => (await readdir(join(platform.data, 'mail'))).length;
    await eventually(async () => expect([(await timeline()).length, await mailFiles()]).toEqual([3, 1]));
    const events = await timeline();
    expect(await platform.tablesWith('xanadu')).toEqual(
      expect.arrayContaining(['intake.comments', 'scoring.scorings', 'audit.events']),
    );

    await purge('--site', site.slug, '--age', '0');
    await eventually(async () =>
      expect([await platform.tablesWith('xanadu'), await mailFiles()]).toEqual([[], 0]),
    );
    expect((await site.server.get(`comments/${id}`)).status).toBe(404);
    expect((await timeline()).at(-1)).toMatchObject({ type: 'comment.purged', data: { status: 'held' } });

    // With one partition, each consumer is past the repeats once it has seen a later comment.
    await platform.publish(
      ...events.map((event) => ({ ...event, summary: undefined, id: event.id.replace(/^.{8}/, '00000000') })),
    );
    const later = (await site.submit(HELD_TEXT)).body;
    await eventually(async () =>
      expect((await site.admin.get(`admin/comments/${later.id}/timeline`)).body.total).toBe(3),
    );
    await eventually(async () => expect(await mailFiles()).toBe(1));
    expect((await platform.tablesWith('xanadu')).filter((table) => table !== 'event_log.records')).toEqual(
      [],
    );
  });

  it("runs by itself when the site's policy asks for it", async () => {
    const site = await platform.createSite({ purge: { after_days: 7, statuses: ['spam'] } });
    const other = await platform.createSite();
    await Promise.all([site.submit(SPAM_TEXT), site.submit(HELD_TEXT), other.submit(SPAM_TEXT)]);
    await Promise.all([age(site, 7), age(other, 7)]);
    await platform.restart('decision');
    await eventually(async () => expect(await left(site)).toEqual(['held']));
    expect(await left(other)).toEqual(['spam']);
  });
}

onBothTransports(purging, () => ({ KAFKA_PARTITIONS: '1' }));
