import { saturate } from '../harness/traffic';
import { newPlan, withInstance, type Setting } from './setting';
import { ALLOWING_LOOPBACK, withSlowAkismet } from './slow-filter';
import { submitting } from './workloads';

const FILTER_MS = 100;
/** So that the filter sets the pace, and not the two cores which all the workers may have to share. */
const CONCURRENCY = 1;

/** Verdicts a second, by the number of scoring workers. */
export function measureScaling(setting: Setting): Promise<Record<number, number>> {
  return withSlowAkismet(FILTER_MS, async (policy) => {
    const figures: Record<number, number> = {};
    for (const scoringWorkers of [1, 2, 4]) {
      const settings = { ...ALLOWING_LOOPBACK, MODERATO_SITE_CONCURRENCY: String(CONCURRENCY) };
      const plan = await newPlan(setting, { mode: 'cluster', scoringWorkers, settings });
      figures[scoringWorkers] = await withInstance(plan, async (instance) => {
        const writes = submitting(instance, await instance.createSite('bench', policy), setting);
        const load = { connections: 3 * CONCURRENCY * scoringWorkers, seconds: setting.seconds };
        await saturate(writes, load);
        return (await saturate(writes, load)).perSecond();
      });
    }
    return figures;
  });
}
