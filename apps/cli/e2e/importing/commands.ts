import { eventually } from '@moderato/testing';
import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import {
  disqus,
  disqusPost,
  disqusThread,
  wxr,
  wxrComment,
  wxrPost,
} from '../../src/importing/test-support/files';
import { OPERATOR_TOKEN, SPAM_TEXT } from '../support/api';
import { runCommand } from '../support/command';
import { labelsBecome, oldComment, send } from './batches';

export function commands(platform) {
  const run = (site, ...args) =>
    runCommand([...args, '--site', site.slug], {
      MODERATO_URL: platform.url,
      MODERATO_ADMIN_TOKEN: OPERATOR_TOKEN,
    });

  async function runImport(site, content, ...args) {
    const path = join(platform.data, 'comments');
    await writeFile(path, content);
    const result = await run(site, 'import', path, ...args);
    return { ...result, summary: args.includes('--json') && JSON.parse(result.stdout) };
  }

  const outline = async (site, target) =>
    (await site.visitor.get(`comments/threads?target_type=article&target_id=${target}`)).body.items.map(
      ({ comment, replies }) => [comment, ...replies].map((one) => one?.content),
    );

  it('brings a WordPress blog over once, after a dry run that stores nothing', async () => {
    const site = await platform.createSite();
    const file = wxr(
      wxrPost(7, [
        wxrComment(3, { parent: 2, date_gmt: '2015-01-01 00:00:00' }),
        wxrComment(2, { content: '<b>Hi</b><script>x()</script> &lt;i&gt;' }),
        wxrComment(4, { parent: 99, date_gmt: '2009-01-01 00:00:00' }),
        wxrComment(5, { approved: 'spam' }),
        wxrComment(6, { parent: 5 }),
        wxrComment(7, { approved: 0 }),
        wxrComment(8, { type: 'pingback' }),
      ]),
    );
    const dry = await runImport(site, file, '--dry-run');
    expect(dry.stdout).toMatch(/7 comments from WordPress.*\n +imported +6 {2}visible 4, spam 1, held 1\n/);
    expect(await outline(site, 7)).toEqual([]);

    const { code, stderr, summary } = await runImport(site, file, '--json');
    expect([code, stderr]).toEqual([0, 'line 10: skipped: it is a pingback [pingback]\n']);
    expect(summary).toMatchObject({
      imported: 6,
      already_present: 0,
      skipped_reasons: { pingback: 1 },
      missing_parents: 1,
    });
    expect(await outline(site, 7)).toEqual([
      ['Comment 4'],
      ['**Hi** <i>', 'Comment 3'],
      [undefined, 'Comment 6'],
    ]);
    expect((await site.server.get('targets/article/7')).body.title).toBe('Post 7');
    await labelsBecome(site, { spam: 1, ham: 4 });

    expect(await runImport(site, file, '--json', '--strict')).toMatchObject({
      code: 1,
      summary: { imported: 0, already_present: 6, skipped: 1 },
    });
  });

  it('takes nothing from a broken file, and the same file gzipped once it is mended', async () => {
    const site = await platform.createSite();
    const file = disqus(disqusThread(1), disqusPost(1, { isDeleted: true }), disqusPost(2, { parent: 1 }));
    expect(await runImport(site, file.replace('</disqus>', '<post id=3/>'))).toMatchObject({
      code: 1,
      stdout: '',
      stderr: expect.stringMatching(
        /^moderato: Cannot read .*: line 6, column 10: unquoted attribute value\.\n$/,
      ),
    });
    expect((await runImport(site, gzipSync(file), '--json')).summary).toMatchObject({
      format: 'Disqus',
      imported: 2,
    });
    expect(await outline(site, '/page-1/')).toEqual([[undefined, 'Post 2']]);
  });

  it('exports what another site reads back whole, and what adds nothing to either', async () => {
    const [site, other] = await Promise.all([
      platform.createSite({ filters: { words: { mask: { words: ['darn'] } } } }),
      platform.createSite(),
    ]);
    const author = {
      id: 'u1',
      role: 'moderator',
      name: 'Zoë',
      email: 'z@mail.example',
      ip: '192.0.2.7',
      username: 'zoe',
    };
    const target = { title: 'One', url: 'https://blog.example/1', published_at: '2020-01-01' };
    const { id } = (await site.submit('First', { author, target })).body;
    await site.admin.put(`admin/comments/${id}/content`, { content: '<b>As typed</b> &amp; *edited*' });
    await site.submit('Oh darn', { parent_id: id });
    await site.submit(SPAM_TEXT);
    const [ruled, deleted] = [(await site.submit('Ruled')).body.id, (await site.submit('Deleted')).body.id];
    await site.rule(ruled, { status: 'spam' });
    await site.admin.post('admin/comments/delete', { ids: [deleted] });
    await eventually(async () => expect(await site.statusOf(ruled)).toBe('spam'));
    for (const count of [200, 200, 100]) {
      await send(
        site,
        Array.from({ length: count }, (_, at) => oldComment(`Old ${at}`, { teaches: false })),
      );
    }

    const exportOf = async (one) => (await run(one, 'export')).stdout;
    const portable = (file) =>
      file
        .trim()
        .split('\n')
        .map(JSON.parse)
        .map((line) => ({ ...line, id: undefined, parent_id: undefined }));
    const file = await exportOf(site);
    expect(portable(file).slice(-5)).toMatchObject([
      { author, edited_at: expect.any(String), target: { title: 'One' } },
      { parent_origin_id: id, masked: { content: expect.stringContaining('*') } },
      { status: 'spam', teaches: false },
      { status: 'spam', teaches: true },
      { status: 'deleted', content: '' },
    ]);
    expect((await runImport(other, file, '--json')).summary).toMatchObject({ imported: 505, skipped: 0 });
    const again = await exportOf(other);
    expect(portable(again)).toEqual(portable(file));
    await labelsBecome(other, { spam: 1, ham: 0 });
    expect((await runImport(site, again, '--json')).summary).toMatchObject({
      imported: 0,
      already_present: 505,
    });
  });
}
