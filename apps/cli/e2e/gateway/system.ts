import { SERVICE_NAMES } from '@moderato/gateway';
import { eventually } from '@moderato/testing';

export function system(platform) {
  const read = (service) => platform.operator.get(`admin/system/${service}`);

  it('has each service answer for itself, with nothing waiting once it has caught up', async () => {
    await (await platform.createSite()).submit();
    for (const service of SERVICE_NAMES) {
      await eventually(async () => {
        const { body } = await read(service);
        expect(body).toMatchObject({ service, ready: true, outbox: { waiting: 0, oldest_seconds: 0 } });
        expect(body.consumers).toContainEqual({ name: `${service}.configuration`, lag: 0 });
        expect(body.consumers.filter(({ lag }) => lag !== 0)).toEqual([]);
      });
    }
    expect(await read('gateway')).toMatchObject({
      status: 404,
      body: { detail: 'There is no such service.' },
    });
  });

  it('counts the events that wait in an outbox', async () => {
    // From the future, so that no sweep takes it.
    const stuck = `INSERT INTO ban.outbox VALUES (gen_random_uuid(), 'ban.changed', 'k', '', now() + interval '1 hour')`;
    await platform.sql(stuck);
    const { outbox } = (await read('ban')).body;
    await platform.sql('DELETE FROM ban.outbox');
    expect(outbox.waiting).toBe(1);
  });
}
