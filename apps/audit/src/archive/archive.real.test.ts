import { readExport, Replayer, Verifier } from '@moderato/archive';
import { createEvent } from '@moderato/events';
import {
  decide,
  ENGINE_VERSION,
  gatherFacts,
  NO_RECORD,
  resolvePolicy,
  STATUS_AFTER,
} from '@moderato/policy';
import { Background, openSchema } from '@moderato/service';
import { Environment } from '@moderato/settings';
import {
  aComment,
  aSubmittedEvent,
  createTestDatabase,
  eventually,
  recordingLogger,
  uniqueName,
} from '@moderato/testing';
import { recordPurged } from '@moderato/tombstones';
import { AuditKeys } from '../checkpoints/audit-keys';
import { Checkpoints } from '../checkpoints/checkpoints';
import { Exporter } from '../export/exporter';
import { audit } from '../index';
import { Archiver } from './archiver';
import { Chains } from './chains';
import { Eraser } from './eraser';

const logger = recordingLogger();
const environment = new Environment({ MODERATO_SECRET_KEY: 'a-secret-key-for-tests' });
const keys = new AuditKeys(environment);
const NO_TOPICS = { catchUp: async () => true };
const BY = { kind: 'operator', name: 'operator' };
let database, chains, archiver, eraser, checkpoints, site;

beforeAll(async () => {
  database = await openSchema(audit, { databaseUrl: await createTestDatabase(), environment, logger });
  chains = new Chains(database);
  await chains.onModuleInit();
  archiver = new Archiver(database, chains);
  eraser = new Eraser(database, chains, keys);
  checkpoints = new Checkpoints(database, chains, keys, environment, new Background(logger));
});
beforeEach(() => (site = uniqueName('site')));
afterAll(() => database.close());

async function* exported({ period = {}, ownKeys = keys } = {}) {
  const exporter = new Exporter(database, chains, ownKeys, NO_TOPICS);
  const header = await exporter.headerOf(site, period);
  for await (const lines of exporter.lines(header, { verify: true, replay: true }))
    yield lines.map(({ text }) => text);
}
const verify = (options = {}) => readExport(exported(options), (header) => new Verifier(header, options));
const replay = (options) => readExport(exported(options), (header) => new Replayer(header));
const found = ({ findings }) => findings.map(({ kind, entry }) => `${kind} ${entry}`);
const submissions = (count) =>
  Array.from({ length: count }, (_, at) => aSubmittedEvent(`Comment ${at}.`, site));
const run = async (statements) => {
  for (const statement of statements.split(';')) await database.query(statement, [site]);
};
const everything = () => ({ where: 'site = $1', parameters: [site] });

function configured(policy_version, policy) {
  const data = {
    sequence: policy_version,
    change: 'policy_changed',
    by: BY,
    name: site,
    url: null,
    keys: [],
  };
  return createEvent('sites', 'site.configured', {
    site,
    subject: site,
    data: { ...data, policy_version, policy },
  });
}

/** A comment's scoring event and its decision. */
function judged(policy_version, policy, time = new Date().toISOString()) {
  const comment = aComment('Fair enough.', { policy_version });
  comment.personal = {
    ...comment.personal,
    author: { ...comment.personal.author, ip: '192.0.2.7' },
    masked: null,
  };
  const facts = gatherFacts(comment, { reports: [], evidence: [], banned: false, record: NO_RECORD }, policy);
  const { action, notify, ...verdict } = decide(facts, policy);
  const automatic = { action, notify, engine_version: ENGINE_VERSION, facts };
  const eventOf = (type, data) => ({
    ...createEvent('test', type, { site, subject: comment.comment_id, data: { ...comment, ...data } }),
    time,
  });
  return [
    eventOf('comment.scored', { reports: [], worker: 'w', personal: { ...comment.personal, evidence: [] } }),
    eventOf('comment.decided', { ...verdict, status: STATUS_AFTER[action], by: BY, automatic, ruling: null }),
  ];
}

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

describe('someone who can write to the database', () => {
  const set = (change, number = 4) => `UPDATE events SET ${change} WHERE site = $1 AND number = ${number}`;
  const copy = (number) =>
    `INSERT INTO events (id, type, site, subject, time, event, personal, number, personal_salt, personal_hash, previous, hash)
     SELECT gen_random_uuid(), type, site, subject, time, event, personal, ${number}, personal_salt, personal_hash, previous, hash
     FROM events WHERE site = $1 AND number = 4`;
  const remove = (condition) => `DELETE FROM events WHERE site = $1 AND number ${condition}`;

  it.each([
    ['changes an event', set(`event = jsonb_set(event::jsonb, '{data,target_id}', '"2"')`), ['changed 4']],
    [
      'changes the text',
      set(`personal = jsonb_set(personal::jsonb, '{content}', '"Other."')`),
      ['changed 4'],
    ],
    [
      'adds an address',
      set(`personal = jsonb_set(personal::jsonb, '{author,ip}', '"192.0.2.1"')`),
      ['changed 4'],
    ],
    ['changes a hash', set(`hash = sha256('')`), ['changed 4']],
    ['leaves no event', set(`event = E'[\\n1]'`), ['changed 4']],
    ['blanks the personal part', set('personal = NULL, personal_salt = NULL'), ['erased 4']],
    ['blanks its hash too', set('personal = NULL, personal_hash = NULL'), ['changed 4']],
    ['swaps the subject', set(`subject = 'another'`), ['misfiled 4']],
    ['swaps the type', set(`type = 'ban.changed'`), ['misfiled 4']],
    ['swaps the time', set(`time = 'infinity'`), ['misfiled 4']],
    ['swaps the site', set(`site = 'moved-' || site`), ['removed 4']],
    ['removes the first', remove('= 1'), ['removed 1']],
    [
      'removes two, and changes one',
      `${remove('IN (2, 3)')}; ${set(`event = '{}'`, 7)}`,
      ['removed 2', 'changed 7'],
    ],
    ['removes the last', remove('> 6'), ['truncated 7']],
    ['inserts a copy', copy(4), ['misfiled 4', 'inserted 4']],
    ['inserts before the start', copy(-1), ['inserted -1']],
    ['inserts far beyond the end', copy('9223372036854775807'), [`inserted ${2 ** 63}`]],
    [
      'swaps two',
      'UPDATE events SET number = 9 - number WHERE site = $1 AND number IN (4, 5)',
      ['reordered 4', 'reordered 5', 'reordered 6'],
    ],
    ['moves one to the latest position', set('position = DEFAULT'), ['reordered 5']],
    [
      'only lays the JSON out anew',
      set(`event = replace(event::text, ',"', ',\n "')::json, personal = personal::jsonb`),
      [],
    ],
  ])('%s', async (_, statements, expected) => {
    await archiver.add(submissions(8));
    await run(statements);
    expect(found(await verify())).toEqual(expected);
  });

  it.each([
    ['cuts the tail off', 5, 5, 'truncated 6'],
    ['rewrites the chain', 5, 8, 'rewritten 8'],
  ])('%s, and only a checkpoint shows it', async (_, keep, length, expected) => {
    await archiver.add(submissions(8));
    const kept = [await checkpoints.make(site)];
    await run(`${remove(`> ${keep}`)};
      UPDATE chains SET (length, hash) = (SELECT number, encode(hash, 'hex') FROM events WHERE site = $1 AND number = ${keep})
      WHERE chain = $1`);
    await archiver.add(submissions(length - keep));
    expect(found(await verify())).toEqual([expected]);

    await run('DELETE FROM checkpoints WHERE chain = $1');
    expect([found(await verify()), found(await verify({ kept }))]).toEqual([[], [expected]]);
  });

  it('cannot account for a blanked part with an erasure of their own', async () => {
    await archiver.add(submissions(1));
    const stranger = new AuditKeys(new Environment({ MODERATO_SECRET_KEY: 'a-guess-at-the-secret-key' }));
    await new Eraser(database, chains, stranger).erase('personal', 'comment.purged', everything());
    expect(found(await verify())).toEqual(['erased 1', 'signature 2']);
  });

  it('gets every change counted, and a bounded list', async () => {
    await archiver.add(submissions(150));
    await run(
      `UPDATE events SET personal = NULL WHERE site = $1 AND number < 150; ${set(`event = '1'`, 150)}`,
    );
    const report = await verify();
    expect([report.finding_counts, report.findings.length]).toEqual([{ erased: 149, changed: 1 }, 101]);
  });
});

describe('erasing', () => {
  const policy = resolvePolicy({
    rules: [
      { name: 'by address', when: 'author.ip == "192.0.2.7"', action: 'hold' },
      { name: 'by text', when: 'comment.content.contains("Fair")', action: 'notify' },
    ],
  });
  const rows = () => database.query(`SELECT * FROM events WHERE site = $1 AND type LIKE 'comment.%'`, [site]);

  it('takes the addresses and later the rest, each with its salt, and all still verifies and replays', async () => {
    await archiver.add([configured(1, policy), ...judged(1, policy)]);
    expect(await eraser.erase('addresses', 'retention', everything())).toBe(2);
    expect((await rows())[0]).toMatchObject({
      personal: { content: 'Fair enough.', author: { ip: null } },
      address_salt: null,
    });
    expect(await verify()).toMatchObject({
      ok: true,
      erased: { addresses: 2, personal: 0, by_cause: { retention: 2 } },
    });
    expect(await replay()).toMatchObject({ ok: true, same: 1, rules_skipped: 1 });

    expect(await eraser.erase('personal', 'request', everything())).toBe(2);
    expect((await rows())[0]).toMatchObject({ personal: null, personal_salt: null });
    expect(await verify()).toMatchObject({
      ok: true,
      erased: { addresses: 0, personal: 2, by_cause: { request: 2 } },
    });
    expect(await replay()).toMatchObject({ ok: true, same: 1, rules_skipped: 1 });
  });

  it('does not excuse a blanked text by the removal of its addresses', async () => {
    await archiver.add(judged(1, policy).slice(0, 1));
    await eraser.erase('addresses', 'retention', everything());
    await run('UPDATE events SET personal = NULL WHERE site = $1');
    expect(found(await verify())).toEqual(['erased 1']);
  });

  it('gives the same text another hash each time', async () => {
    await archiver.add([aSubmittedEvent('Yes.', site), aSubmittedEvent('Yes.', site)]);
    const [one, other] = await rows();
    expect(one.personal_hash).not.toEqual(other.personal_hash);
  });

  it('keeps out the text of a late event', async () => {
    const [first, late] = submissions(2);
    await archiver.add([first]);
    await recordPurged(database, [late.subject]);
    await archiver.add([late]);
    expect((await rows()).find(({ id }) => id === late.id)).toMatchObject({
      personal: null,
      personal_hash: null,
    });
    expect(await verify()).toMatchObject({ ok: true, events: 2 });
  });

  it('is accounted for in a verification that is already under way', async () => {
    await archiver.add(submissions(500));
    async function* interrupted(batches) {
      for await (const lines of batches) {
        yield lines;
        if (lines.length > 1) await eraser.erase('personal', 'request', everything());
      }
    }
    const report = await readExport(interrupted(exported()), (header) => new Verifier(header));
    expect(report).toMatchObject({ ok: true, events: 500 });
    expect(report.erased.personal).toBeGreaterThanOrEqual(300);
  });
});

it('replays decisions that stand long before their scoring events, under more policies than a reader keeps', async () => {
  const policies = Array.from({ length: 12 }, (_, at) =>
    resolvePolicy({ rules: [{ name: `rule ${at}`, when: 'true', action: 'hold' }] }),
  );
  const pairs = Array.from({ length: 1200 }, (_, at) =>
    judged(1 + (Math.floor(at / 40) % 12), policies[Math.floor(at / 40) % 12]),
  );
  await archiver.add(pairs.map(([, decided]) => decided));
  expect(await replay()).toMatchObject({ ok: false, unchecked: 1200, finding_counts: { no_policy: 1200 } });
  await archiver.add(policies.map((policy, at) => configured(at + 1, policy)));
  expect(await replay()).toMatchObject({ ok: false, unchecked: 1200, finding_counts: { no_scoring: 1200 } });
  await archiver.add(pairs.map(([scored]) => scored));
  expect(await replay()).toMatchObject({ ok: true, decisions: 1200, same: 1200 });
});

it('exports a period with the policy, scoring event and erasure that lie outside it', async () => {
  const policy = resolvePolicy({});
  const day = (number) => `2026-03-0${number}T00:00:00.000Z`;
  const [early, late, [scored, decided]] = [1, 3, 1].map((number) => judged(1, policy, day(number)));
  await archiver.add([
    { ...configured(1, policy), time: day(1) },
    ...early,
    scored,
    { ...decided, time: day(2) },
    ...late,
  ]);
  await eraser.erase('personal', 'request', everything());

  const period = { from: day(2), to: day(3) };
  expect(await verify({ period })).toMatchObject({
    ok: true,
    first: 5,
    last: 5,
    erased: { by_cause: { request: 1 } },
  });
  expect(await replay({ period })).toMatchObject({ ok: true, events: 1, same: 1 });
  expect(await verify({ period: { to: day(1) } })).toMatchObject({ ok: true, events: 0 });
  await run('DELETE FROM events WHERE site = $1 AND number = 4');
  expect(found(await verify({ period }))).toEqual(['removed 4']);
});

it('signs grown chains by itself, and trusts a replaced key only while it is listed', async () => {
  await archiver.add(submissions(2));
  const background = new Background(logger);
  new Checkpoints(database, chains, keys, environment, background);
  background.start();
  await eventually(async () => expect((await verify()).checkpoints.stored).toBe(1));
  await background.stop();

  const under = (settings) =>
    verify({
      ownKeys: new AuditKeys(new Environment({ MODERATO_SECRET_KEY: 'the-next-secret-key', ...settings })),
    });
  expect(found(await under({}))).toEqual(['signature null']);
  expect(found(await under({ MODERATO_SECRET_KEY: 'the-next-secret-key,a-secret-key-for-tests' }))).toEqual(
    [],
  );
  expect(found(await under({ MODERATO_RETIRED_AUDIT_KEYS: keys.current.publicKey }))).toEqual([]);
});
