import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../harness/checkout';
import { saturate, type Workload } from '../harness/traffic';
import { withServer } from './servers';
import type { Setting } from './setting';

const PACKAGES = ['isso==0.14.0', 'gunicorn'];
const ENVIRONMENT = join(ROOT, 'node_modules/.cache/moderato/isso');
const GUNICORN = join(ENVIRONMENT, 'bin/gunicorn');
/** Isso gets the best of these. */
const WORKERS = [1, 2, 4];
const CONNECTIONS = [8, 64];

export interface PeerFigures {
  perSecond: number;
  medianMs: number;
}

export async function measureIsso(setting: Setting): Promise<PeerFigures> {
  if (!existsSync(GUNICORN)) {
    execFileSync('python3', ['-m', 'venv', ENVIRONMENT]);
    execFileSync(join(ENVIRONMENT, 'bin/pip'), ['install', '--quiet', ...PACKAGES]);
  }
  const best = { perSecond: 0, medianMs: Infinity };
  const seconds = setting.seconds / 4;
  for (const workers of WORKERS) {
    await withIsso(workers, setting, async (workload) => {
      await saturate(workload, { connections: 1, seconds: 1 });
      const alone = await saturate(workload, { connections: 1, seconds });
      best.medianMs = Math.min(best.medianMs, alone.percentileMs(50));
      for (const connections of CONNECTIONS) {
        const perSecond = (await saturate(workload, { connections, seconds })).perSecond();
        best.perSecond = Math.max(best.perSecond, perSecond);
      }
    });
  }
  return best;
}

function withIsso(
  workers: number,
  { scratch, nextComment }: Setting,
  work: (workload: Workload) => Promise<void>,
): Promise<void> {
  const folder = mkdtempSync(join(scratch, 'isso-'));
  const settingsFile = join(folder, 'isso.cfg');
  const next = () => {
    const { target_id, content, author } = nextComment();
    // With a title, Isso does not fetch the page.
    const body = { text: content, author: author.name, email: author.email, title: target_id };
    return { path: `/new?uri=/${target_id}`, body };
  };
  return withServer(
    (port) => {
      const general = `dbpath = ${folder}/comments.db\nhost = http://127.0.0.1:${port}\nnotify =`;
      writeFileSync(settingsFile, `[general]\n${general}\n[guard]\nenabled = false\n`);
      const args = ['--bind', `127.0.0.1:${port}`, '--workers', String(workers), '--preload', 'isso.run'];
      const logFile = join(folder, 'isso.log');
      return { name: 'Isso', command: GUNICORN, args, env: { ISSO_SETTINGS: settingsFile }, logFile };
    },
    (url) => work({ url, next, counts: ({ status }) => status === 201 }),
  );
}
