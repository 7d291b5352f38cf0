import { Environment } from '@moderato/settings';
import { createTestDatabase, eventually, recordingLogger, servers, uniqueName } from '@moderato/testing';
import { KafkaTransport, LogTransport, readKafkaSettings } from './index';

// The contract that both transports keep. Each entry returns a way to open the same log again.
const TRANSPORTS = {
  postgres: async () => {
    const url = await createTestDatabase();
    return () => LogTransport.open(url, new Environment({}), recordingLogger());
  },
  kafka: async () => {
    const environment = new Environment({
      KAFKA_BROKERS: servers.kafka,
      KAFKA_TOPIC_PREFIX: uniqueName(),
      KAFKA_PARTITIONS: '3',
    });
    return () => KafkaTransport.open(readKafkaSettings(environment), 'test', recordingLogger());
  },
};

const record = (value, key = 'key', topic = 'comment.submitted') => ({ topic, key, value });
const numbers = (count) => Array.from({ length: count }, (_, index) => String(index));

for (const [name, prepare] of Object.entries(TRANSPORTS)) {
  (servers[name] ? describe : describe.skip)(`the ${name} transport`, () => {
    let open, transport, consumers;

    async function consume(group, { topics = ['comment.submitted'], before = () => undefined } = {}) {
      const batches = [];
      const handle = async (records, leaving) => {
        await before(leaving);
        batches.push(records);
      };
      const consumer = await transport.subscribe({ group, topics, handle });
      consumers.push(consumer);
      return { consumer, batches, values: () => batches.flat().map(({ value }) => value) };
    }

    beforeEach(async () => {
      open = await prepare();
      transport = await open();
      consumers = [];
    });

    afterEach(async () => {
      await Promise.all(consumers.map((consumer) => consumer.stop()));
      await transport.close();
    });

    it("gives every group all of a key's records in order, from before it joined too, in batches", async () => {
      const values = numbers(1200);
      await transport.publish(values.slice(0, 600).map((value) => record(value)));
      const groups = [await consume('first'), await consume('second')];
      await transport.publish(values.slice(600).map((value) => record(value)));
      for (const group of groups) {
        await eventually(() => expect(group.values()).toEqual(values));
        expect(group.batches.length).toBeLessThan(10);
      }
    });

    it('counts the backlog of the slowest group, also of one that has never joined', async () => {
      await consume('quick');
      await transport.publish([
        ...numbers(7).map((key) => record(key, key)),
        record('x', 'x', 'ban.changed'),
      ]);
      await eventually(async () => expect(await transport.backlog('comment.submitted', ['quick'])).toBe(0));
      expect(await transport.backlog('comment.submitted', ['quick', 'absent'])).toBe(7);
    });

    it('starts a group that was rewound from the beginning, and no other', async () => {
      await transport.publish([record('old')]);
      for (const { consumer, values } of [await consume('first'), await consume('second')]) {
        await eventually(() => expect(values()).toEqual(['old']));
        await consumer.stop();
      }
      await transport.rewind(['first', 'unknown']);
      await transport.publish([record('new')]);
      const groups = [await consume('first'), await consume('second')];
      await eventually(() => expect(groups.map(({ values }) => values())).toEqual([['old', 'new'], ['new']]));
    });

    it('makes one batch of records with different keys, but never of different topics', async () => {
      await transport.publish([
        ...numbers(30).map((value) => record(value, value)),
        record('ban', 'key', 'ban.changed'),
      ]);
      const { batches, values } = await consume('group', { topics: ['comment.submitted', 'ban.changed'] });
      await eventually(() => expect(values()).toHaveLength(31));
      expect(batches.map(({ length }) => length).sort()).toEqual([1, 30]);
    });

    it('resumes after a restart where the group left off', async () => {
      const before = await consume('group');
      await transport.publish([record('before')]);
      await eventually(() => expect(before.values()).toEqual(['before']));
      await before.consumer.stop();
      await transport.publish([record('between')]);
      await transport.close();

      transport = await open();
      const after = await consume('group');
      await eventually(() => expect(after.values()).toEqual(['between']));
    });

    it('delivers again after a handler has thrown, a TypeError included', async () => {
      const errors = [new TypeError('fatal to kafkajs'), new Error('ordinary')];
      const { values } = await consume('group', {
        before: () => errors.length > 0 && Promise.reject(errors.shift()),
      });
      await transport.publish([record('kept')]);
      await eventually(() => expect(values()).toEqual(['kept']));
    });

    it('hands a batch that was given up at a stop to the next consumer', async () => {
      let isStuck = false;
      const stuck = await consume('group', {
        before: (leaving) => {
          isStuck = true;
          return new Promise((_, reject) => leaving.addEventListener('abort', () => reject(leaving.reason)));
        },
      });
      await transport.publish([record('unfinished')]);
      await eventually(() => expect(isStuck).toBe(true));
      expect(await stuck.consumer.catchUp(100)).toBe(false);
      await stuck.consumer.stop();

      const next = await consume('group');
      expect(await next.consumer.catchUp(30_000)).toBe(true);
      expect(next.values()).toEqual(['unfinished']);
    });

    it('counts what a group has yet to consume, of its own topics alone', async () => {
      let release;
      const released = new Promise((resolve) => (release = resolve));
      const other = record('other', 'key', 'comment.scored');
      await transport.publish([record('early'), other, record('ban', 'key', 'ban.changed')]);
      const topics = ['comment.submitted', 'ban.changed'];
      const { consumer } = await consume('group', { topics, before: () => released });
      const lags = [await consumer.lag()];
      await transport.publish(numbers(40).flatMap((value) => [record(value, value), other]));
      lags.push(await consumer.lag());
      release();
      expect(lags).toEqual([2, 42]);
      await eventually(async () => expect(await consumer.lag()).toBe(0));
    });

    it('carries a large record and any text whole', async () => {
      const values = ['x'.repeat(3_000_000), '{"text":"😀 \\u0000 \\ud800 \\"\\\\"}'];
      const group = await consume('group');
      await transport.publish(values.map((value) => record(value)));
      await eventually(() => expect(group.values()).toHaveLength(2));
      expect(group.values().every((value, index) => value === values[index])).toBe(true);
    });
  });
}
