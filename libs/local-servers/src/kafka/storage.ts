import { randomBytes } from 'node:crypto';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { buildAtomically } from '../data-folder/build-atomically';
import { runToEnd } from '../server/launch';
import { DATA_FOLDER, type Properties, SETTINGS_FILE, writeConfiguration } from './configuration';
import { kafkaCommand } from './java';

/** Kafka starts only on storage that was formatted for its cluster, which is done once. */
export async function ensureStorage(
  home: string,
  jars: string,
  settings: Properties,
  logFile: string,
): Promise<void> {
  if (existsSync(join(home, DATA_FOLDER))) return;
  await buildAtomically(join(home, DATA_FOLDER), async (scratch) => {
    await writeConfiguration(scratch, settings);
    // Joined by "=", because an id may begin with a dash.
    const clusterId = `--cluster-id=${randomBytes(16).toString('base64url')}`;
    await runToEnd({
      name: "Formatting Kafka's storage",
      ...kafkaCommand(jars, 'kafka.tools.StorageTool', ['format', clusterId, '--config', SETTINGS_FILE]),
      cwd: scratch,
      logFile,
    });
    return join(scratch, DATA_FOLDER);
  });
}
