import { problem } from '../support/api';
import { verified, webhookOn } from './receiver';

const EVENTS = ['comment.published'];

export function endpoints(platform) {
  it('show a secret once, and store neither it nor the hidden part of a URL', async () => {
    const site = await platform.createSite();
    const hook = await webhookOn(site, EVENTS, { path: '/hook?key=hush1' });
    const chat = await webhookOn(site, EVENTS, { kind: 'slack', path: '/services/hush2' });
    chat.receiver.answerWith(({ path }) => ({ status: 404, body: `Cannot POST ${path}` }));
    expect((await site.admin.post(`${chat.at}/test`)).body).toMatchObject({
      state: 'failed',
      attempts: [{ status: 404, response: 'Cannot POST /…' }],
    });

    const { items } = (await site.admin.get('admin/webhooks')).body;
    expect(items.map(({ url }) => url)).toEqual([`${hook.receiver.url}/hook?…`, `${chat.receiver.url}/…`]);
    expect(JSON.stringify(items)).not.toContain('whsec_');
    for (const secret of [hook.secret.slice(6), 'hush'])
      expect(await platform.tablesWith(secret)).toEqual([]);
  });

  it('sign with both secrets during a rotation, and then with the new one alone', async () => {
    const site = await platform.createSite();
    const hook = await webhookOn(site, EVENTS);
    const rotateAndTest = async (rotation) => {
      const { secret } = (await site.admin.post(`${hook.at}/rotate`, rotation)).body;
      expect((await site.admin.post(`${hook.at}/test`)).body.state).toBe('delivered');
      return [secret, hook.receiver.requests.at(-1)];
    };
    const [second, during] = await rotateAndTest();
    expect([hook.secret, second].map((secret) => verified(secret, during).type)).toEqual(
      Array(2).fill('webhook.test'),
    );
    const [third, after] = await rotateAndTest({ grace_seconds: 0 });
    expect(verified(third, after).site).toBe(site.slug);
    expect(() => verified(second, after)).toThrow('No matching signature');
  });

  it('can be changed and deleted, by their own site alone', async () => {
    const [site, other] = await Promise.all([platform.createSite(), platform.createSite()]);
    const hook = await webhookOn(site, EVENTS, { name: 'Cache' });
    const delivery = `${hook.at}/deliveries/${(await site.admin.post(`${hook.at}/test`)).body.id}`;
    const calls = [
      ...['GET', 'PATCH', 'DELETE'].map((method) => [method, hook.at]),
      ...[`${hook.at}/deliveries`, delivery].map((path) => ['GET', path]),
      ...[`${hook.at}/test`, `${hook.at}/rotate`, `${hook.at}/redeliver`, `${delivery}/redeliver`].map(
        (path) => ['POST', path],
      ),
    ];
    for (const call of calls)
      expect(await other.admin.call(...call)).toMatchObject(problem(404, 'not_found'));

    const changes = { url: `${hook.receiver.url}/moved`, events: ['comment.held'], enabled: false };
    expect((await site.admin.patch(hook.at, changes)).body).toMatchObject({ ...changes, name: 'Cache' });
    expect((await site.admin.patch(hook.at, { name: '' })).body).toMatchObject({ ...changes, name: null });
    await site.admin.post(`${hook.at}/test`);
    expect(hook.receiver.requests.at(-1).path).toBe('/moved');
    expect((await site.admin.delete(hook.at)).status).toBe(200);
    expect((await site.admin.get(delivery)).status).toBe(404);
  });

  it('are neither added nor called at a private address that the operator has not allowed', async () => {
    const site = await platform.createSite();
    const { at, receiver } = await webhookOn(site, EVENTS);
    await platform.restart('notification', { MODERATO_ALLOW_PRIVATE_NETWORKS: undefined });
    const added = await site.admin.post('admin/webhooks', { url: receiver.url, events: EVENTS });
    const tested = await site.admin.post(`${at}/test`);
    await platform.restart('notification');
    expect(added).toMatchObject(problem(422, 'validation_failed', { errors: [{ pointer: '/url' }] }));
    expect([tested.body.attempts[0].error, receiver.requests]).toEqual([
      expect.stringContaining('private'),
      [],
    ]);
  });

  it('refuse bad input, and a 21st', async () => {
    const site = await platform.createSite();
    const { receiver } = await webhookOn(site, EVENTS);
    const create = (changes) =>
      site.admin.post('admin/webhooks', { url: receiver.url, events: EVENTS, ...changes });
    const faults = [
      { url: 'not a URL' },
      { url: receiver.url.replace('http', 'ftp') },
      { events: [] },
      { events: ['comment.liked'] },
      { events: 'comment.held' },
      { kind: 'irc' },
    ];
    for (const fault of faults) {
      const errors = [{ pointer: `/${Object.keys(fault)[0]}` }];
      expect(await create(fault)).toMatchObject(problem(422, 'validation_failed', { errors }));
    }
    const answers = await Promise.all(Array.from({ length: 20 }, () => create()));
    expect(answers.filter(({ status }) => status !== 201)).toMatchObject([problem(409, 'too_many_webhooks')]);
  });
}
