import { findProgram } from '@moderato/local-servers';
import { createTestDatabase, eventually } from '@moderato/testing';
import { execSync } from 'node:child_process';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { clientFor, newComment, tokenIn } from './support/api';
import { isAlive, runCommand, startInstance, stopAllCommands } from './support/command';

let data;
beforeEach(async () => {
  data = await mkdtemp(join(tmpdir(), 'moderato-start-'));
});
afterEach(async () => {
  await stopAllCommands();
  await rm(data, { recursive: true, force: true });
});

const start = (settings) => startInstance(['start', '--data', data], settings);
const secret = (instance, label) => new RegExp(`${label} +(\\S+)`).exec(instance.stdout)[1];

(findProgram('curl') ? it : it.skip)('prints a curl line that gets a verdict', async () => {
  const instance = await start({ MODERATO_VERDICT_WAIT_MS: '15000' });
  const answer = execSync(/curl .*/.exec(instance.stdout)[0], {
    stdio: 'pipe',
    env: { ...process.env, no_proxy: '*' },
  });
  expect(JSON.parse(answer)).toMatchObject({ status: 'visible' });
});

it('stops cleanly on Ctrl-C, and shows its secrets only once', async () => {
  const first = await start();
  const token = secret(first, 'Operator token');
  const link = { token: tokenIn(/\S+\/sign-in#\S+/.exec(first.stdout)[0]) };
  expect((await clientFor(first.url).post('auth/sign-in/link', link)).body.account.is_operator).toBe(true);
  const postgres = parseInt(await readFile(join(data, 'postgres/pgdata/postmaster.pid'), 'utf8'));
  expect(await first.stop()).toMatchObject({ code: 0, stderr: '' });
  expect(isAlive(postgres)).toBe(false);

  const second = await start();
  expect(second.stdout).not.toMatch(/mod_(op|key)_|#token=/);
  expect((await clientFor(second.url, { token }).get('admin/sites')).body.items).toMatchObject([
    { slug: 'demo' },
  ]);
});

it('decides every acknowledged comment after a kill -9 in mid-flight', async () => {
  const first = await start();
  const token = secret(first, 'Demo API key');
  const acknowledged = [];
  const sendUntilKilled = async () => {
    for (let sent = 0; sent < 500; sent++) {
      const { body } = await clientFor(first.url, { token }).post('comments', newComment(), {
        prefer: 'respond-async',
      });
      if (acknowledged.push(body.id) === 200) first.child.kill('SIGKILL');
    }
  };
  await Promise.allSettled([...Array.from({ length: 8 }, sendUntilKilled), first.ended]);

  const server = clientFor((await start()).url, { token });
  for (const id of acknowledged) {
    await eventually(async () => expect((await server.get(`comments/${id}`)).body.status).toBe('visible'));
  }
});

it('gives one line for a taken port, a taken folder and a taken database', async () => {
  const DATABASE_URL = await createTestDatabase();
  const { port } = new URL((await start({ DATABASE_URL })).url);
  const other = join(data, 'other');
  const outcomes = await Promise.all([
    runCommand(['start', '--data', other, '--port', port]),
    runCommand(['start', '--data', data, '--port', '0']),
    runCommand(['start', '--data', other, '--port', '0'], { DATABASE_URL }),
  ]);
  expect(outcomes).toMatchObject(
    [port, data, 'Another standalone'].map((cause) => ({
      code: 1,
      stderr: expect.stringMatching(`^moderato: .*${cause}.*\n$`),
    })),
  );
});

it.each([
  ['SMTP_URL', 'mail.example'],
  ['DATABASE_URL', 'mysql://localhost/moderato'],
  ['MODERATO_TRUSTED_PROXIES', 'everyone'],
  ['MODERATO_VERDICT_WAIT_MS', 'soon'],
  ['MODERATO_ADMIN_TOKEN', 'two words'],
  ['MODERATO_PORT', '99999'],
])('gives one line for a bad %s', async (name, value) => {
  const outcome = await runCommand(['start', '--data', data], { MODERATO_PORT: '0', [name]: value });
  expect(outcome).toMatchObject({ code: 1, stdout: '', stderr: expect.stringMatching(`^.*${name}.*\n$`) });
});
