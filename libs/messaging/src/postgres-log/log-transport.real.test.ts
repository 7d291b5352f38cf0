import { connect } from '@moderato/database';
import { Environment } from '@moderato/settings';
import { createTestDatabase, eventually, querySql, recordingLogger } from '@moderato/testing';
import { LogTransport } from './log-transport';

const topic = 'comment.submitted';
const record = (value) => ({ topic, key: 'key', value });
let url, transport, consumers;

const open = async () => (transport = await LogTransport.open(url, new Environment({}), recordingLogger()));

async function close() {
  await Promise.all(consumers.splice(0).map((consumer) => consumer.stop()));
  await transport.close();
}

async function consume(group) {
  const values = [];
  const handle = async (records) => void values.push(...records.map(({ value }) => value));
  consumers.push(await transport.subscribe({ group, topics: [topic], handle }));
  return values;
}

beforeEach(async () => {
  url = await createTestDatabase();
  consumers = [];
  await open();
});
afterEach(close);

it('hands a record on before it is stored, also to a group that joins meanwhile', async () => {
  const early = await consume('early');
  const blocker = await connect(url);
  await blocker.query('BEGIN; LOCK event_log.records IN SHARE MODE');
  let isStored = false;
  const publishing = transport.publish([record('a')]).then(() => (isStored = true));
  await eventually(() => expect(early).toEqual(['a']));
  const late = await consume('late');
  await eventually(() => expect(late).toEqual(['a']));
  expect(isStored).toBe(false);

  await blocker.end();
  await publishing;
  expect(await querySql(url, 'SELECT value FROM event_log.records')).toEqual([{ value: 'a' }]);
});

it('skips nothing after a restart, when a group had got further than the table', async () => {
  const before = await consume('group');
  await querySql(url, "ALTER TABLE event_log.records ADD CHECK (value <> 'lost')");
  await expect(transport.publish([record('lost')])).rejects.toThrow('check constraint');
  await eventually(() => expect(before).toEqual(['lost']));
  await close();

  await open();
  await transport.publish([record('next')]);
  const after = await consume('group');
  await eventually(() => expect(after).toEqual(['next']));
});

it('forgets a record that is still on its way to the table', async () => {
  await consume('group');
  const publishing = Promise.all(['a', 'b'].map((value) => transport.publish([record(value)])));
  await transport.forget([topic], ['key']);
  await publishing;
  expect(await querySql(url, 'TABLE event_log.records')).toEqual([]);
});
