import { eventually, servers, withPage } from '@moderato/testing';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clientFor } from './support/api';
import { seriousFindings } from './support/axe';
import { startInstance, stopAllCommands } from './support/command';
import { readerOf } from './widget/reader';

let data, first, token;
const start = (...options) => startInstance(['start', '--data', data, '--json', ...options]);

beforeAll(async () => {
  data = await mkdtemp(join(tmpdir(), 'moderato-demo-'));
  first = await start();
  token = JSON.parse(first.stdout).operator_token;
}, 180_000);
afterAll(async () => {
  await stopAllCommands();
  await rm(data, { recursive: true, force: true });
});

(servers.browser ? it : it.skip)(
  'takes a comment at /demo right after the first start, under another name too',
  () =>
    withPage(async (page) => {
      const errors = [];
      page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
      await page.goto(`${first.url.replace('127.0.0.1', 'localhost')}/demo`);
      await readerOf(page).post('I took one last spring, and slept well.');
      expect([...errors, ...(await seriousFindings(page, 'demo'))]).toEqual([]);
    }),
);

it('fills the demo site once, with no token, and leaves no way in behind', async () => {
  async function afterStartWithDemo(work) {
    const instance = await start('--demo');
    const operator = clientFor(instance.url, { token, site: 'demo' });
    await work(async (path) => (await operator.get(`admin/${path}`)).body, operator);
    expect(await instance.stop()).toMatchObject({ code: 0, stderr: '' });
  }
  await first.stop();

  let total;
  await afterStartWithDemo(async (read, operator) => {
    for (const kind of ['status=visible', 'status=held', 'status=spam', 'status=hidden', 'reported=true']) {
      await eventually(async () =>
        expect([kind, (await read(`comments?${kind}`)).total > 0]).toEqual([kind, true]),
      );
    }
    ({ total } = await read('comments'));
    expect(total).toBeGreaterThanOrEqual(40);
    expect((await read('staff/accounts')).items).toMatchObject([{ name: 'Operator' }]);
    expect((await read('sites/demo/keys')).items.filter(({ revoked_at }) => !revoked_at)).toHaveLength(3);
    const [appeal] = (await read('comments/unban-requests?status=pending')).items;
    await operator.post(`admin/comments/unban-requests/${appeal.id}/resolve`, { action: 'approve' });
  });
  await afterStartWithDemo(async (read) => {
    expect([(await read('comments')).total, (await read('comments/unban-requests')).total]).toEqual([
      total,
      1,
    ]);
    expect((await read('sites/demo/keys')).total).toBe(4);
  });
}, 240_000);
