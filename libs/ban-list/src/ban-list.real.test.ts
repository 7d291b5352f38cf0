import { Database } from '@moderato/database';
import { createEvent } from '@moderato/events';
import { createTestDatabase, eventually, recordingLogger } from '@moderato/testing';
import { randomUUID } from 'node:crypto';
import { BanList, banListMigration } from './index';
import { BanListConsumer } from './ban-list.consumer';

const NOBODY = { user_id: null, email: null, ip: null };
const hoursOn = (hours) => new Date(Date.now() + hours * 3_600_000).toISOString();
let database, list, consumer;

function aBan({ site = 'blog', email = null, network = null, reason = 'Insults', ...changes }) {
  const data = {
    ban_id: randomUUID(),
    sequence: 1,
    user_id: null,
    shadow: false,
    since: hoursOn(-100),
    until: null,
    lifted: false,
    ...changes,
    personal: { email, network, reason, contact: null },
  };
  return createEvent('ban', 'ban.changed', { site, subject: data.ban_id, data });
}

const store = (...bans) => consumer.onBansChanged(bans.map(aBan));
const find = (suspect, at = new Date(), site = 'blog') => list.find(site, { ...NOBODY, ...suspect }, at);

beforeAll(async () => {
  database = await Database.open({
    url: await createTestDatabase(),
    schema: 'service',
    migrations: [banListMigration],
    poolSize: 2,
    logger: recordingLogger(),
  });
});
afterAll(() => database.close());
beforeEach(async () => {
  await database.query('TRUNCATE known_bans');
  list = new BanList(database);
  consumer = new BanListConsumer(database, list);
});

describe.each([0, 300])('among %i other bans', (others) => {
  beforeEach(() => store(...Array.from({ length: others }, (_, index) => ({ user_id: `other${index}` }))));

  it.each([
    [{ user_id: 'u1' }, { user_id: 'u1' }, { user_id: 'U1' }],
    [{ email: 'reader@a.example' }, { email: ' Reader@A.example' }, { email: 'reader@b.example' }],
    [{ network: '192.0.2.7/32' }, { ip: '::ffff:192.0.2.7' }, { ip: '192.0.2.8' }],
    [{ network: '192.0.2.0/24' }, { ip: '192.0.2.255' }, { ip: '2001:db8::1' }],
    [{ network: '2001:db8:0:1::/64' }, { ip: '2001:DB8:0:1:f::9' }, { ip: '2001:db8:0:2::1' }],
    [{ network: '192.0.2.0/24' }, { user_id: 'u1', ip: '192.0.2.1' }, { ip: 'no address' }],
  ])('a ban of %j stops %j, and not %j', async (ban, stopped, free) => {
    await store(ban);
    expect(await Promise.all([find(stopped), find(free), find(stopped, new Date(), 'other')])).toEqual([
      { reason: 'Insults', until: null, shadow: false },
      undefined,
      undefined,
    ]);
  });

  it('a ban across sites holds on each', async () => {
    await store({ site: '*', user_id: 'u1' });
    expect(await find({ user_id: 'u1' }, new Date(), 'other')).toMatchObject({ reason: 'Insults' });
  });

  it('a ban holds from its start to its end, however late it is asked about', async () => {
    await store(
      { user_id: 'u1', until: hoursOn(-50) },
      { user_id: 'u1', since: hoursOn(-1), until: hoursOn(-0.2) },
    );
    const found = await Promise.all(
      [-101, -60, -40, -0.5, 0].map((at) => find({ user_id: 'u1' }, hoursOn(at))),
    );
    expect(found.map(Boolean)).toEqual([false, true, false, true, false]);
  });
});

it('prefers a plain ban to a shadow one, and then the one that ends last', async () => {
  await store(
    { user_id: 'u1', shadow: true, reason: 'shadow' },
    { user_id: 'u1', until: hoursOn(1), reason: 'short' },
    { network: '192.0.2.0/24', until: hoursOn(2), reason: 'long' },
  );
  expect(await find({ user_id: 'u1', ip: '192.0.2.1' })).toMatchObject({ reason: 'long', shadow: false });
});

it('keeps a ban lifted when its creation comes again, and forgets whom it named', async () => {
  const ban = { ban_id: randomUUID(), email: 'reader@a.example' };
  for (const event of [ban, { ...ban, sequence: 2, lifted: true }, ban]) await store(event);
  expect(await find({ email: ban.email })).toBeUndefined();
  expect(await database.query('SELECT email, reason FROM known_bans')).toEqual([
    { email: null, reason: null },
  ]);
});

it('needs no query for each comment on a site with few bans', async () => {
  await store({ user_id: 'u1' }, { site: '*', network: '192.0.2.0/24' });
  const queries = jest.spyOn(database, 'query');
  for (let index = 0; index < 200; index++) await find({ user_id: `reader${index}`, ip: '198.51.100.1' });
  expect(queries.mock.calls.length).toBeLessThan(20);
  queries.mockRestore();
});

it('sees a ban that another instance stored', async () => {
  expect(await find({ user_id: 'u1' })).toBeUndefined();
  await new BanListConsumer(database, new BanList(database)).onBansChanged([aBan({ user_id: 'u1' })]);
  await eventually(async () => expect(await find({ user_id: 'u1' })).toBeDefined());
});
