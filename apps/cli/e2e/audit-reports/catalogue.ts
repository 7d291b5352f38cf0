import { eventually } from '@moderato/testing';
import { fastify } from 'fastify';

export function catalogue(platform) {
  it("names the instance's topics, and has a schema that each archived event fits", async () => {
    const site = await platform.createSite();
    await site.submit();
    const { channels } = (await site.admin.get('admin/audit/catalogue')).body;
    expect(channels['comment.decided'].address).toBe(
      `${platform.environment.text('KAFKA_TOPIC_PREFIX')}.comment.decided`,
    );

    // Fastify brings a strict validator of JSON Schema.
    const checker = fastify({ ajv: { customOptions: { coerceTypes: false, useDefaults: false } } });
    for (const [type, { messages }] of Object.entries(channels)) {
      checker.post(`/${type}`, { schema: { body: messages.event.payload } }, () => 'fits');
    }
    const check = async (event) =>
      (await checker.inject({ method: 'POST', url: `/${event.type}`, body: event })).body;
    const rows = await eventually(async () => {
      const latest = await platform.sql(
        `SELECT DISTINCT ON (type) type, event, personal FROM audit.events
         WHERE personal IS NOT NULL OR type = 'site.configured' ORDER BY type, id DESC`,
      );
      expect(latest.map(({ type }) => type)).toEqual(
        expect.arrayContaining(['comment.decided', 'site.configured']),
      );
      return latest;
    });
    for (const { event, personal } of rows) {
      expect(await check({ ...event, data: { ...event.data, personal } })).toBe('fits');
      expect(await check({ ...event, data: {} })).toContain('must have required property');
    }
  });
}
