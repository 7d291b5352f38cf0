import { resolvePolicy } from '@moderato/policy';
import { Background } from '@moderato/service';
import { Environment } from '@moderato/settings';
import { eventually } from '@moderato/testing';
import { AuditKeys } from '../checkpoints/audit-keys';
import { Checkpoints } from '../checkpoints/checkpoints';
import {
  keys,
  database,
  chains,
  archiver,
  eraser,
  verify,
  replay,
  found,
  submissions,
  run,
  everything,
  configured,
  judged,
  environment,
  logger,
} from './archive.test-rig';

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
