import { Database } from '@moderato/database';
import { createTestDatabase, recordingLogger } from '@moderato/testing';
import { logMigration, LogStore } from './log-store';

it('prunes what is old and consumed by every group, and nothing else', async () => {
  const url = await createTestDatabase();
  const database = await Database.open({
    url,
    schema: 'log',
    migrations: [logMigration],
    poolSize: 2,
    logger: recordingLogger(),
  });
  const store = new LogStore(database);
  const topic = 'comment.submitted';
  const left = async () => (await store.read(topic, 0)).map(({ value }) => value);
  await store.append(
    ['a', 'b', 'c'].map((value, at) => ({ topic, key: 'key', value, position: String(at + 1) })),
  );
  await store.advance('quick', topic, 3);
  await store.advance('slow', topic, 1);

  await store.prune(topic, 1);
  expect(await left()).toEqual(['a', 'b', 'c']);
  await store.prune(topic, 0);
  expect(await left()).toEqual(['b', 'c']);

  await store.advance('quick', topic, 7);
  expect(await store.end(topic)).toBe(7);
  await database.close();
});
