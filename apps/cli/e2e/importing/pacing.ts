import { eventually } from '@moderato/testing';
import { problem } from '../support/api';
import { bringIn, labelsBecome, oldComment, send } from './batches';

export function pacing(platform) {
  it('waits for a service that is behind, and a ruling outlasts the label that it overtook', async () => {
    const site = await platform.createSite();
    const batch = () => Array.from({ length: 200 }, () => oldComment('Old', { teaches: false }));
    await platform.whileStopped('scoring', async () => {
      for (let sent = 0; sent < 9; sent++)
        await eventually(async () => expect((await send(site, batch())).status).toBe(200));
      const last = oldComment('Ruled on', { created_at: '2001-01-01T00:00:00Z' });
      const [id] = await bringIn(site, last);
      await site.rule(id, { status: 'spam' });
      expect((await send(site, batch())).status).toBe(200);
      expect(await send(site, batch())).toMatchObject(problem(429, 'import_backlog'));
    });
    await eventually(async () => expect((await send(site, [])).status).toBe(200));
    const scored = 'SELECT FROM scoring.scorings WHERE site = $1';
    await eventually(async () => expect(await platform.sql(scored, [site.slug])).toHaveLength(2001));
    await labelsBecome(site, { spam: 1, ham: 0 });
  });
}
