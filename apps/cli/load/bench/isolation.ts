import type { Mode } from '../harness/instance';
import { atFixedRate, saturate, type Workload } from '../harness/traffic';
import { CONNECTIONS, newPlan, withInstance, type Setting } from './setting';
import { ALLOWING_LOOPBACK, withSlowAkismet } from './slow-filter';
import { submitting } from './workloads';

const AKISMET_MS = 1400;
const QUIET_PER_SECOND = 20;

export interface IsolationFigures {
  flood: number;
  asyncFlood: number;
  slowAkismet: number;
}

/** A quiet site's p99 in milliseconds, beside each kind of neighbour. */
export async function measureIsolation(mode: Mode, setting: Setting): Promise<IsolationFigures> {
  const { seconds } = setting;
  const plan = await newPlan(setting, { mode, settings: ALLOWING_LOOPBACK });
  return withSlowAkismet(AKISMET_MS, (slowPolicy) =>
    withInstance(plan, async (instance) => {
      const siteWith = async (slug: string, policy?: object) =>
        submitting(instance, await instance.createSite(slug, policy), setting);
      const [quiet, loud, slow] = [
        await siteWith('quiet'),
        await siteWith('loud'),
        await siteWith('slow', slowPolicy),
      ];
      const beside = async (neighbour: Workload) => {
        const [tally] = await Promise.all([
          atFixedRate(quiet, { perSecond: QUIET_PER_SECOND, seconds }),
          saturate(neighbour, { connections: CONNECTIONS, seconds }),
        ]);
        await instance.caughtUp();
        return tally.percentileMs(99);
      };
      await beside(loud);
      return {
        flood: await beside(loud),
        asyncFlood: await beside({ ...loud, next: () => ({ ...loud.next(), prefer: 'respond-async' }) }),
        slowAkismet: await beside(slow),
      };
    }),
  );
}
