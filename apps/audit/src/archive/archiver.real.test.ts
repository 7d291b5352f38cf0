import { aSubmittedEvent } from '@moderato/testing';
import { Archiver } from './archiver';
import { database, chains, archiver, verify, submissions } from './archive.test-rig';

it('keeps one chain when three workers get the same events at once, and again', async () => {
  const events = submissions(300);
  const elsewhere = () => aSubmittedEvent('Elsewhere.', 'other');
  await Promise.all(
    [7, 11, 30].map(async (size) => {
      const worker = new Archiver(database, chains);
      const own = size === 11 ? events.toReversed() : events;
      for (let at = 0; at < own.length; at += size) {
        const batch = [...own.slice(Math.max(0, at - 2), at + size), elsewhere()];
        await worker.add(size === 7 ? batch : batch.toReversed());
      }
    }),
  );
  await archiver.add(events);
  expect(await verify()).toMatchObject({ ok: true, events: 300 });
});

it('lets an event that cannot be stored spoil no other batch', async () => {
  const [good, bad] = submissions(2);
  const outcomes = await Promise.allSettled([
    archiver.add([{ ...bad, subject: '\0' }]),
    archiver.add([good]),
  ]);
  expect(outcomes.map(({ status }) => status)).toEqual(['rejected', 'fulfilled']);
  expect(await verify()).toMatchObject({ ok: true, events: 1 });
});
