import { connect } from '@moderato/database';
import { findRunningPostgres, freePort } from '@moderato/local-servers';
import {
  createTestDatabase,
  eventually,
  querySql,
  servers,
  startClassifier,
  uniqueName,
} from '@moderato/testing';
import { copyFile, readFile, stat, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { newTrace } from '../operations/traces';
import { clientFor, createSite, HELD_TEXT, newComment, OPERATOR_TOKEN } from '../support/api';
import { runCommand, startInstance } from '../support/command';
import { startComposeCluster } from './compose-cluster';
import { expectToDrain } from './draining';

const AUTHOR = { id: 'u-quibble', name: 'Quibble', email: 'quibble@example.org', ip: '198.51.100.77' };
const TEXT = 'Quibble says: "(a,b)" \\N {c} \u2028 😀\r\n\tend';
const SETTINGS = { MODERATO_ADMIN_TOKEN: OPERATOR_TOKEN, MODERATO_ALLOW_PRIVATE_NETWORKS: '127.0.0.1' };

/** One installation, in the order of its life. Each step needs the one before it. */
export function lifeOfAnInstance(scratch) {
  const at = (name) => join(scratch.folder, name);
  const reported = async (args, settings) => {
    const { code, stdout, stderr } = await runCommand([...args, '--json'], settings);
    expect([code, stderr]).toEqual([0, '']);
    return JSON.parse(stdout);
  };
  const rowsIn = async (file) =>
    gunzipSync(await readFile(file))
      .toString()
      .split('\n')
      .slice(1)
      .sort();
  let classifier, standalone, site, first, unfinished;

  beforeAll(async () => {
    classifier = await startClassifier();
    standalone = await startInstance(['start', '--data', at('first')], {
      ...SETTINGS,
      MODERATO_LOG_LEVEL: 'debug',
      MODERATO_VERDICT_WAIT_MS: '20000',
      SMTP_URL: `smtp://127.0.0.1:${await freePort()}`,
    });
    const ours = { use: 'http', url: classifier.url, secret: classifier.secret, timeout_ms: 10_000 };
    site = await createSite(standalone.url, { filters: { ours } }, { moderators: ['quibble@staff.example'] });
    await eventually(async () => {
      await site.submit();
      expect(classifier.requests).not.toEqual([]);
    });
  }, 200_000);
  afterAll(() => classifier.close());

  it('logs JSON that follows a trace through the services, and names nobody', async () => {
    const trace = newTrace();
    first = (await site.submit(TEXT, { author: AUTHOR }, trace)).body;
    classifier.answerWith({ body: 'Quibble is no JSON' });
    await site.submit(`${HELD_TEXT} Quibble`, { author: AUTHOR });
    classifier.answerWith(undefined);
    await site.server.post('comments', '{"content": Quibble');
    await site.admin.get(`admin/comments?search=${AUTHOR.email}`);
    await site.admin.get(`admin/audit/timeline/authors/${AUTHOR.id}`);
    await site.admin.post('admin/comments/ban', {
      email: AUTHOR.email,
      reason: 'Quibbles',
      duration_hours: 1,
    });

    await eventually(() => {
      const lines = standalone.stderr.trim().split('\n').map(JSON.parse);
      const services = lines
        .filter(({ traceparent }) => traceparent === trace.traceparent)
        .map((line) => line.service);
      expect(new Set(services)).toEqual(
        new Set(['intake', 'scoring', 'decision', 'ban', 'notification', 'audit']),
      );
      expect(lines).toContainEqual(expect.objectContaining({ level: 'warn', msg: 'Cannot send a mail yet' }));
    });
    expect(standalone.stderr).not.toMatch(
      RegExp(`quibble|${AUTHOR.ip}|${site.api_key}|${OPERATOR_TOKEN}`, 'i'),
    );
  });

  it('is backed up while it runs, with a comment that only the log has for scoring', async () => {
    const database = await connect(await findRunningPostgres(at('first/postgres')));
    await database.query('BEGIN; LOCK scoring.slow_jobs IN EXCLUSIVE MODE');
    unfinished = (await site.submit(undefined, {}, { prefer: 'respond-async' })).body;
    await eventually(async () => expect((await database.query('TABLE intake.outbox')).rows).toEqual([]));
    const { body } = await site.admin.get('admin/system/scoring');
    expect(body.consumers).toContainEqual({ name: 'scoring', lag: 1 });

    expect((await reported(['backup', at('hot.gz'), '--data', at('first')])).rows).toBeGreaterThan(50);
    expect((await stat(at('hot.gz'))).mode & 0o077).toBe(0);
    await database.end();
    await eventually(async () => expect(await site.statusOf(unfinished.id)).toBe('visible'));
  });

  it('answers the requests under way with their verdicts after SIGTERM', () =>
    expectToDrain(standalone, { site, classifier }));

  it('is restored into a new folder row for row', async () => {
    const data = ['--data', at('second')];
    expect(await reported(['restore', at('hot.gz'), ...data])).toMatchObject({ has_secret_key: false });
    await copyFile(at('first/secret.key'), at('second/secret.key'));
    await reported(['backup', at('again.gz'), ...data]);
    expect(await rowsIn(at('again.gz'))).toEqual(await rowsIn(at('hot.gz')));
  }, 200_000);

  (servers.kafka ? it : it.skip)(
    'moves to the cluster of docker-compose.yml, which works without Redis, and drains too',
    async () => {
      const DATABASE_URL = await createTestDatabase();
      const shared = {
        MODERATO_SECRET_KEY: await readFile(at('first/secret.key'), 'utf8'),
        KAFKA_TOPIC_PREFIX: uniqueName(),
        KAFKA_PARTITIONS: '2',
      };
      const settings = { ...shared, DATABASE_URL, KAFKA_BROKERS: servers.kafka };
      await writeFile(at('cut.gz'), (await readFile(at('hot.gz'))).subarray(0, -200));
      expect((await runCommand(['restore', at('cut.gz')], settings)).stderr).toMatch(
        /^moderato: .*cut short\.\n$/,
      );
      expect(await reported(['restore', at('hot.gz')], settings)).toMatchObject({ has_secret_key: true });
      expect((await runCommand(['restore', at('hot.gz')], settings)).stderr).toMatch('holds an instance');
      await reported(['move-events'], settings);
      const left = await querySql(
        DATABASE_URL,
        'SELECT DISTINCT topic FROM event_log.records ORDER BY topic',
      );
      expect(left.map(({ topic }) => topic)).toEqual([
        'operator.configured',
        'site.configured',
        'staff.configured',
      ]);
      // Ban must now learn its sites from Kafka, as a service with a new schema would.
      await querySql(DATABASE_URL, 'TRUNCATE ban.known_sites, ban.known_policies, ban.known_operator');

      const cluster = await startComposeCluster(DATABASE_URL, { ...SETTINGS, ...shared });
      const { url } = cluster.gateway;
      const server = clientFor(url, { token: site.api_key });
      const admin = clientFor(url, { token: OPERATOR_TOKEN, site: site.slug });
      expect((await server.get(`comments/${first.id}`)).body).toEqual({ ...first, is_mine: false });
      await eventually(async () =>
        expect((await server.get(`comments/${unfinished.id}`)).body.status).toBe('visible'),
      );
      expect((await admin.get('admin/comments/bans')).body.total).toBe(1);
      expect((await clientFor(cluster.intake.url).get('/readyz')).body).toEqual({
        status: 'degraded',
        checks: { database: 'up', broker: 'up', consumers: 'up', coordination: 'down' },
      });
      expect((await server.post('comments', newComment())).status).toBe(201);
      expect(await runCommand(['audit', 'verify', '--url', url], SETTINGS)).toMatchObject({ code: 0 });
      expect((await admin.get('admin/dead-letters')).body.total).toBe(0);

      await expectToDrain(cluster.intake, {
        site: { submit: () => server.post('comments', newComment()) },
        classifier,
      });
    },
    300_000,
  );
}
