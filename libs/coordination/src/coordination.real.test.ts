import { freePort } from '@moderato/local-servers';
import { eventually, recordingLogger, servers, uniqueName } from '@moderato/testing';
import { MemoryCoordination, RedisCoordination } from './index';

const allowance = (key) => ({ key, limit: 2, windowSeconds: 60 });
const opened = [];

function onRedis(url, prefix) {
  opened.push(new RedisCoordination(url, prefix, recordingLogger()));
  return opened.at(-1);
}

afterAll(() => opened.forEach((coordination) => coordination.close()));

it.each([
  ['in memory', async () => new MemoryCoordination()],
  ['with Redis away', async () => onRedis(`redis://127.0.0.1:${await freePort()}`, 'away')],
])('%s, refuses past the limit, and then uses up no other allowance', async (_name, create) => {
  const coordination = await create();
  expect([await coordination.take([allowance('a')]), await coordination.take([allowance('a')])]).toEqual([
    0, 0,
  ]);
  for (let tries = 0; tries < 3; tries++) {
    expect(await coordination.take([allowance('a'), allowance('b')])).toBeGreaterThan(0);
  }
  expect(await coordination.take([allowance('b')])).toBe(0);
});

(servers.redis ? it : it.skip)('two instances share broadcasts and counts through Redis', async () => {
  const prefix = uniqueName();
  const instances = [onRedis(servers.redis, prefix), onRedis(servers.redis, prefix)];
  const heard = new Set();
  instances[0].listen('news', (message) => heard.add(message));
  await eventually(() => {
    instances.forEach((instance, index) => instance.broadcast('news', `from ${index}`));
    expect(heard).toEqual(new Set(['from 0', 'from 1']));
  });

  expect([await instances[0].take([allowance('a')]), await instances[1].take([allowance('a')])]).toEqual([
    0, 0,
  ]);
  expect(await instances[0].take([allowance('a')])).toBeGreaterThan(0);
});
