import { freePort } from '@moderato/local-servers';
import { missingForKafka, missingForRedis } from '@moderato/local-servers';
import { eventually, servers, uniqueName } from '@moderato/testing';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clientFor, HELD_TEXT, newComment, SPAM_TEXT, withFixedRules } from './support/api';
import { isAlive, runCommand, startInstance, stopAllCommands } from './support/command';

const TEXTS = ['Příliš žluťoučký kůň; "quoted"', HELD_TEXT, SPAM_TEXT, 'two\nlines'];

let folder;
beforeAll(async () => {
  folder = await mkdtemp(join(tmpdir(), 'moderato-cluster-'));
});
afterAll(async () => {
  await stopAllCommands();
  await rm(folder, { recursive: true, force: true });
});

async function start(command, settings) {
  const instance = await startInstance([...command, '--json', '--data', join(folder, command[0])], settings);
  return Object.assign(instance, JSON.parse(instance.stdout));
}

/** Sends a file as a spreadsheet would save it: UTF-16, with a title, semicolons and one bad row. */
async function submitFile({ url, demo_site, operator_token }) {
  await clientFor(url, { token: operator_token }).put('admin/sites/demo/policy', withFixedRules({}));
  const rows = Array.from(
    { length: 200 },
    (_, at) => `reader ${at};"${TEXTS[at % 4].replaceAll('"', '""')}"`,
  );
  const [file, verdicts] = [join(folder, 'comments.csv'), join(folder, 'verdicts.jsonl')];
  await writeFile(
    file,
    `\uFEFF${['Our comments', 'Author;CONTENT', 'silent;', ...rows].join('\r\n')}`,
    'utf16le',
  );
  const { stdout } = await runCommand([
    'submit',
    file,
    '--url',
    url,
    '--key',
    demo_site.api_key,
    '--json',
    '--verdicts',
    verdicts,
  ]);
  const lines = (await readFile(verdicts, 'utf8')).trim().split('\n');
  return {
    summary: JSON.parse(stdout),
    verdicts: lines.map((line) => ({ ...JSON.parse(line), id: undefined })),
  };
}

(servers.kafka && servers.redis ? it : it.skip)(
  'gives the verdicts of standalone with two busy workers, replaces a killed one, and leaves no process behind',
  async () => {
    const standalone = await start(['start']);
    const expected = await submitFile(standalone);
    expect(expected.summary).toMatchObject({
      rows: 201,
      statuses: { visible: 100, held: 50, spam: 50 },
      errors: [{ line: 3 }],
    });
    await standalone.stop();

    const cluster = await start(['cluster', '--scoring', '2'], {
      KAFKA_TOPIC_PREFIX: uniqueName(),
      ...(missingForKafka().length > 0 && { KAFKA_BROKERS: servers.kafka }),
      ...(missingForRedis().length > 0 && { REDIS_URL: servers.redis }),
    });
    expect(await submitFile(cluster)).toEqual(expected);
    const metrics = (await clientFor(cluster.url, { token: cluster.operator_token }).get('/metrics')).body;
    const scored = [...metrics.matchAll(/^moderato_comments_scored_total\{.*\} (\d+)/gm)].map(([, count]) =>
      Number(count),
    );
    expect([scored.filter((count) => count > 0).length, scored[0] + scored[1]]).toEqual([2, 200]);

    process.kill(cluster.processes.find(({ name }) => name === 'decision').pid, 'SIGKILL');
    const server = clientFor(cluster.url, { token: cluster.demo_site.api_key });
    const { id } = (await server.post('comments', newComment())).body;
    await eventually(
      async () => expect((await server.get(`comments/${id}`)).body.status).toBe('visible'),
      90_000,
    );

    expect((await cluster.stop()).code).toBe(0);
    expect(cluster.processes.filter(({ pid }) => isAlive(pid))).toEqual([]);
  },
  400_000,
);

it('says what to install', async () => {
  const bare = { PATH: folder, JAVA_HOME: '', KAFKA_HOME: '', XDG_CACHE_HOME: folder };
  const { code, stderr } = await runCommand(['cluster', '--data', join(folder, 'bare')], bare);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^moderato: .*Java.*Maven.*redis-server.*\n$/)]);
});

it('tells a lone service what it lacks', async () => {
  const { code, stderr } = await runCommand(['run', 'scoring']);
  expect([code, stderr]).toEqual([1, expect.stringMatching(/^moderato: KAFKA_BROKERS is not set.*\n$/)]);
});

it('starts no lone service without the secret key', async () => {
  const address = `127.0.0.1:${await freePort()}`;
  const settings = {
    KAFKA_BROKERS: address,
    DATABASE_URL: `postgres://${address}/none`,
    REDIS_URL: `redis://${address}`,
  };
  const { code, stderr } = await runCommand(['run', 'audit'], settings);
  expect([code, stderr]).toEqual([
    1,
    expect.stringMatching(/^moderato: MODERATO_SECRET_KEY is not set.*\n$/),
  ]);
});
