import { pause } from '@moderato/concurrency';
import { SERVICE_NAMES } from '@moderato/events';
import type { Mode } from '../../harness/instance';
import type { Dice } from '../dice';
import { SESSION_TIMEOUT_MS, type Rig } from '../rig/rig';
import { putGarbage, redeliver } from './topics';

export interface Scene {
  rig: Rig;
  dice: Dice;
  /** Tries to exceed a rate limit, and notes whether that was refused. */
  probeRateLimit: () => Promise<void>;
}

export type Fault = (scene: Scene) => Promise<void>;

const STANDALONE_KILLS = 12;

/** Each topic on a comment's way, with a service that reads it. */
const READERS = [
  ['comment.submitted', 'scoring'],
  ['comment.scored', 'decision'],
  ['comment.decided', 'intake'],
  ['comment.decided', 'notification'],
  ['comment.decided', 'audit'],
] as const;

const CLUSTER: Record<string, Fault> = {
  ...Object.fromEntries([...SERVICE_NAMES, 'gateway'].map((name) => [`kill-${name}`, crash(name)])),
  'restart-kafka': crash('kafka'),
  // Postgres's own way to crash, which takes its children along.
  'restart-postgres': crash('postgres', 'SIGQUIT'),
  'restart-redis': crash('redis', 'SIGKILL', ({ probeRateLimit }) => probeRateLimit()),
  'freeze-scoring': freeze('scoring'),
  'freeze-decision': freeze('decision'),
  'scale-workers': ({ rig, dice }) =>
    withSecond(['scoring', 'decision', 'audit'], rig, () => pause(2000 + dice.below(3000))),
  ...Object.fromEntries(
    READERS.map(([type, service]) => [
      `redeliver-to-${service}`,
      ({ rig }: Scene) => redeliver(rig, type, service),
    ]),
  ),
  garbage: ({ rig }) => putGarbage(rig),
};

const STANDALONE: Record<string, Fault> = {
  kill: crash('moderato'),
  'kill-while-starting': async ({ rig, dice }) => {
    for (const ms of [dice.below(4000), 0]) {
      await rig.member('moderato').stop('SIGKILL');
      await rig.member('moderato').start();
      await pause(ms);
    }
  },
  'restart-postgres': crash('postgres', 'SIGQUIT'),
};

export const FAULTS: Record<Mode, Record<string, Fault>> = { cluster: CLUSTER, standalone: STANDALONE };

export function everyFault(mode: Mode): string[] {
  const names = Object.keys(FAULTS[mode]);
  return mode === 'cluster' ? names : [...names, ...Array<string>(STANDALONE_KILLS - 1).fill('kill')];
}

function crash(name: string, signal: NodeJS.Signals = 'SIGKILL', meanwhile?: Fault): Fault {
  return async (scene) => {
    const member = scene.rig.member(name);
    await member.stop(signal);
    await Promise.all([pause(scene.dice.below(3000)), meanwhile?.(scene)]);
    await member.start();
  };
}

/** A second instance takes over its partitions, and the first wakes up with a batch that is no longer its own. */
function freeze(name: string): Fault {
  return ({ rig }) =>
    withSecond([name], rig, async () => {
      rig.member(name).signal('SIGSTOP');
      await pause(2 * SESSION_TIMEOUT_MS).finally(() => rig.member(name).signal('SIGCONT'));
      await rig.ready();
    });
}

async function withSecond(services: string[], rig: Rig, work: () => Promise<void>): Promise<void> {
  const urls = await Promise.all(services.map((name) => rig.addCommand(`${name}-2`, ['run', name])));
  await Promise.all(urls.map((url) => rig.ready(url)));
  await work();
  for (const name of services) await rig.member(`${name}-2`).stop();
}
