import { freePort } from '@moderato/local-servers';
import { eventually, servers } from '@moderato/testing';
import { clientFor } from '../support/api';
import { spawnCommand } from '../support/command';
import { composeServices, interpolate } from './manifests';

/**
 * Starts the commands of docker-compose.yml with its variables, as plain processes. Only the addresses are ours,
 * and nothing listens at those of Redis and the mail server.
 */
export async function startComposeCluster(databaseUrl, variables) {
  const ports = {};
  for (const name of ['redis', 'mail', ...composeServices.map(([service]) => service)])
    ports[name] = await freePort();
  const local = (value) =>
    interpolate(value, { POSTGRES_PASSWORD: 'unused', ...variables })
      .replace(/^postgres:.*@postgres:5432\/moderato$/, databaseUrl)
      .replace(/^kafka:9092$/, servers.kafka)
      .replace(/(?<=\/\/)([a-z]+):\d+$/, (_, host) => `127.0.0.1:${ports[host]}`);

  const cluster = {};
  for (const [name, { command, environment }] of composeServices) {
    const settings = Object.fromEntries(
      Object.entries(environment).map(([key, value]) => [key, local(value)]),
    );
    const own = { MODERATO_PORT: String(ports[name]), MODERATO_VERDICT_WAIT_MS: '20000' };
    cluster[name] = spawnCommand(command.split(' '), { ...settings, ...own });
    cluster[name].url = `http://127.0.0.1:${ports[name]}`;
  }
  const failures = () =>
    Object.values(cluster).flatMap(({ code, stderr }) => (code === undefined ? [] : stderr));
  await eventually(async () => {
    if (failures().length === 0)
      expect((await clientFor(cluster.gateway.url).get('/readyz')).status).toBe(200);
  }, 150_000);
  expect(failures()).toEqual([]);
  return cluster;
}
