import { verified, webhookOn } from './receiver';

const EVENTS = ['comment.published'];

export function retries(platform) {
  const skipWait = (hook) =>
    platform.sql('UPDATE notification.webhook_deliveries SET due_at = now() WHERE webhook_id = $1', [
      hook.id,
    ]);

  it('follow no redirect, survive a restart, and keep their id, as a redelivery does', async () => {
    const site = await platform.createSite();
    const hook = await webhookOn(site, EVENTS);
    hook.receiver.answerWith({ status: 307, headers: { location: '/elsewhere' }, body: 'Moved\0' });
    await site.submit();
    const [{ id }] = await hook.logged([{ state: 'pending', attempts: [{ status: 307 }] }]);
    await platform.whileStopped('notification', async () => {
      hook.receiver.answerWith(undefined);
      await skipWait(hook);
    });
    await hook.logged([{ state: 'delivered', next_attempt_at: null }]);

    const before = hook.receiver.requests.length;
    expect((await site.admin.post(`${hook.at}/deliveries/${id}/redeliver`)).status).toBe(202);
    const { body } = (await site.admin.get(`${hook.at}/deliveries/${id}`)).body;
    for (const request of await hook.received(before + 1)) {
      expect(request).toMatchObject({ path: '/hook', headers: { 'webhook-id': id }, body });
      expect(verified(hook.secret, request).type).toBe('comment.published');
    }
  });

  it('end after the last attempt, and begin again when asked', async () => {
    const site = await platform.createSite();
    const hook = await webhookOn(site, EVENTS);
    hook.receiver.answerWith('drop');
    await site.submit();
    await hook.logged([
      { attempts: [{ status: null, error: expect.stringContaining('connection failed') }] },
    ]);
    await platform.sql('UPDATE notification.webhook_deliveries SET attempts = 11 WHERE webhook_id = $1', [
      hook.id,
    ]);
    await skipWait(hook);
    await hook.logged([{ state: 'failed' }]);
    hook.receiver.answerWith(undefined);
    expect((await site.admin.post(`${hook.at}/redeliver`)).body).toEqual({ count: 1 });
    await hook.logged([{ state: 'delivered' }]);
    expect(await hook.log('?state=failed')).toEqual([]);
  });

  it('leave an endpoint alone that asks for a pause, or is gone', async () => {
    const site = await platform.createSite();
    const [busy, gone, well] = await Promise.all([1, 2, 3].map(() => webhookOn(site, EVENTS)));
    busy.receiver.answerWith({ status: 429, headers: { 'retry-after': '3600' }, body: '' });
    gone.receiver.answerWith({ status: 410, body: '' });
    await site.submit();
    const [postponed] = await busy.logged([{ attempts: [{ status: 429 }] }]);
    expect(Date.parse(postponed.next_attempt_at) - Date.parse(postponed.attempts[0].at)).toBeGreaterThan(
      3_599_000,
    );
    const [failed] = await gone.logged([{ state: 'failed' }]);

    await site.submit();
    await well.logged([{ state: 'delivered' }, { state: 'delivered' }]);
    expect([await busy.log(), await gone.log()]).toMatchObject([[{ attempts: [] }, {}], [failed]]);
    expect((await site.admin.get(gone.at)).body).toMatchObject({ enabled: false, disabled_by: 'gone' });
    expect((await site.admin.post(`${gone.at}/redeliver`)).body.code).toBe('webhook_disabled');
  });

  it('of an endpoint that hangs delay no verdict, no other endpoint, and no stop', async () => {
    const site = await platform.createSite();
    const [slow, quick] = [await webhookOn(site, EVENTS), await webhookOn(site, EVENTS)];
    slow.receiver.answerWith('hang');
    const answers = await Promise.all(Array.from({ length: 15 }, () => site.submit()));
    expect(answers.map(({ body }) => body.status)).toEqual(Array(15).fill('visible'));
    await Promise.all([quick.received(15), slow.received(8)]);

    await platform.whileStopped('notification', () => slow.receiver.answerWith(undefined));
    await slow.logged(Array(15).fill({ state: 'delivered', attempts: [{ status: 200 }] }));
  });
}
