import { join } from 'node:path';
import { UserError } from '@moderato/settings';
import { ensurePrivateFolder } from '../data-folder/private-folder';
import { choosePort, freePort, LOOPBACK } from '../ports/ports';
import { launchServer } from '../server/launch';
import { type LocalServer, servingAt } from '../server/local-server';
import { recordServer, stopRecordedServer } from '../server/pid-file';
import { brokerSettings, SETTINGS_FILE, writeConfiguration } from './configuration';
import { provideJars } from './jars';
import { kafkaCommand } from './java';
import { servesRequests } from './readiness';
import { missingForKafka } from './requirements';
import { ensureStorage } from './storage';

export interface KafkaOptions {
  port?: number;
  /** Broker settings, laid over ours. */
  extraSettings?: Record<string, string>;
  /** Told of each slow step as it begins. */
  onProgress?: (line: string) => void;
}

/** Starts Apache Kafka on the data in `dir`. One already serving `dir` is taken for an orphan and stopped. */
export async function startKafka(dir: string, options: KafkaOptions = {}): Promise<LocalServer> {
  const missing = missingForKafka();
  if (missing.length > 0) throw new UserError(missing.join(' '));
  const home = await ensurePrivateFolder(dir);
  const logFile = join(home, 'kafka.log');
  const pidFile = join(home, 'kafka.pid');
  const jars = await provideJars(logFile, options.onProgress);
  await stopRecordedServer('Kafka', pidFile);

  options.onProgress?.('Starting Kafka');
  const port = await choosePort(options.port);
  const settings = { ...brokerSettings(port, await freePort()), ...options.extraSettings };
  await ensureStorage(home, jars, settings, logFile);
  await writeConfiguration(home, settings);

  const address = `${LOOPBACK}:${port}`;
  const child = await launchServer({
    name: 'Kafka',
    ...kafkaCommand(jars, 'kafka.Kafka', [SETTINGS_FILE]),
    cwd: home,
    logFile,
    stopTimeoutMs: 30_000,
    startTimeoutMs: 180_000,
    onSpawn: (pid) => recordServer(pidFile, pid),
    isReady: () => servesRequests(address),
  });
  return servingAt(address, child);
}
