import { Database, sqlMigration } from '@moderato/database';
import { Environment } from '@moderato/settings';
import {
  aSubmittedEvent,
  createTestDatabase,
  duringDatabaseOutage,
  eventually,
  querySql,
  recordingLogger,
} from '@moderato/testing';
import { LogTransport, Outbox, outboxMigration } from '../index';

const logger = recordingLogger();
const INSERT =
  'applied AS (INSERT INTO things SELECT unnest($1::uuid[]) ON CONFLICT DO NOTHING RETURNING id)';
let logUrl, database, transport, consumer, outbox, received;

const commit = (events) => outbox.commitBatch(INSERT, [events.map(({ subject }) => subject)], events);

// The log has a database of its own, so that it can be away while the service's is not.
beforeEach(async () => {
  const migrations = [
    outboxMigration,
    sqlMigration('Things', '2027-01-01', 'CREATE TABLE things (id uuid PRIMARY KEY)'),
  ];
  database = await Database.open({
    url: await createTestDatabase(),
    schema: 'service',
    migrations,
    poolSize: 2,
    logger,
  });
  logUrl = await createTestDatabase();
  transport = await LogTransport.open(logUrl, new Environment({}), logger);
  received = [];
  const handle = async (records) =>
    void received.push(...records.map(({ value }) => JSON.parse(value).data.personal.content));
  consumer = await transport.subscribe({ group: 'test', topics: ['comment.submitted'], handle });
  outbox = new Outbox(database, transport, logger);
});

afterEach(async () => {
  await outbox.stop();
  await consumer.stop();
  await Promise.all([transport.close(), database.close()]);
});

it('emits only for what a batch really changed', async () => {
  const [first, second] = [aSubmittedEvent('first'), aSubmittedEvent('second')];
  await commit([first]);
  expect(await commit([first, second])).toEqual(new Set([second.subject]));
  await eventually(() => expect(received).toEqual(['first', 'second']));
});

it('emits nothing from a transaction that fails', async () => {
  const failing = outbox.transaction(async (_transaction, emit) => {
    emit(aSubmittedEvent('rolled back'));
    throw new Error('no');
  });
  await expect(failing).rejects.toThrow('no');
  await outbox.transaction(async (_transaction, emit) => emit(aSubmittedEvent('committed')));
  await eventually(() => expect(received).toEqual(['committed']));
});

it('keeps an event that cannot be published for the next process, which then empties the table', async () => {
  await duringDatabaseOutage(logUrl, async () => {
    await commit([aSubmittedEvent('kept')]);
    await eventually(() =>
      expect(logger.messages).toContain('Cannot publish; the events wait in the outbox'),
    );
    await outbox.stop();
  });
  const logged = () => querySql(logUrl, 'SELECT FROM event_log.records');
  expect(await logged()).toHaveLength(0);

  outbox = new Outbox(database, transport, logger);
  outbox.start();
  await eventually(async () => expect(await database.query('SELECT id FROM outbox')).toEqual([]));
  expect(await logged()).toHaveLength(1);
  expect(received).toContain('kept');
});
