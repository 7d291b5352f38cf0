import { freePort, missingForKafka, missingForRedis, startKafka, startRedis } from '@moderato/local-servers';
import { UserError, type Environment } from '@moderato/settings';
import { join } from 'node:path';
import type { Lifetime } from '../lifetime';
import type { LocalSetting } from '../local-setting';
import { supervise, type Supervised } from '../supervise';

const onProgress = (line: string) => console.error(line);

/** Each is started here unless its setting names one that runs elsewhere. */
const SERVERS = [
  { name: 'kafka', setting: 'KAFKA_BROKERS', missing: missingForKafka, start: startKafka },
  { name: 'redis', setting: 'REDIS_URL', missing: missingForRedis, start: startRedis },
];

const neededIn = (environment: Environment) => SERVERS.filter(({ setting }) => !environment.text(setting));

export function requireBackbonePrograms(environment: Environment): void {
  const advice = neededIn(environment).flatMap(({ missing }) => missing());
  if (advice.length > 0) throw new UserError(`The cluster cannot start yet. ${advice.join(' ')}`);
}

/** Returns the servers, and the environment with their addresses in it. */
export async function startBackbone(
  { data, environment, logger }: LocalSetting,
  lifetime: Lifetime,
): Promise<{ servers: Supervised[]; environment: Environment }> {
  const servers = await lifetime.startAll(
    neededIn(environment).map(({ name, setting, start }) => async () => {
      const options = { port: await freePort(), onProgress };
      return { setting, ...(await supervise(name, () => start(join(data, name), options), logger)) };
    }),
    (server) => server.stop(),
  );
  const addresses = Object.fromEntries(servers.map(({ setting, address }) => [setting, address]));
  return { servers, environment: environment.with(addresses) };
}
