import { join } from 'node:path';
import { ROOT } from '../harness/checkout';
import { saturate, type Workload } from '../harness/traffic';
import { withServer } from './servers';
import { CONNECTIONS, newDatabase, type Setting } from './setting';

const SERVER = join(ROOT, 'apps/cli/load/bench/floor-server.js');

/** Requests a second. */
export async function measureFloor(setting: Setting): Promise<number> {
  const { nextComment, seconds } = setting;
  const databaseUrl = await newDatabase(setting);
  return withServer(
    (port) => ({ name: 'The floor', command: process.execPath, args: [SERVER, String(port), databaseUrl] }),
    async (url) => {
      const workload: Workload = {
        url,
        next: () => ({ path: '/comments', body: nextComment() }),
        counts: ({ status }) => status === 201,
      };
      await saturate(workload, { connections: CONNECTIONS, seconds: seconds / 3 });
      return (await saturate(workload, { connections: CONNECTIONS, seconds })).perSecond();
    },
  );
}
