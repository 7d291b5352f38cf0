import { saturate, type Workload } from '../harness/traffic';
import { CONNECTIONS, newPlan, withInstance, type Setting } from './setting';
import { fetching, readingThread, submitting } from './workloads';

const REQUESTS = 300;

export interface GrowthFigures {
  submitting: number;
  thread: number;
  queue: number;
}

/** Medians in milliseconds, by the number of stored comments. Each of those has come through the pipeline. */
export async function measureGrowth(
  sizes: number[],
  setting: Setting,
): Promise<Record<number, GrowthFigures>> {
  return withInstance(await newPlan(setting, { mode: 'standalone', settings: {} }), async (instance) => {
    const key = await instance.createSite('bench');
    const thread = await readingThread(instance, { site: 'bench', key }, setting);
    const writes = submitting(instance, key, setting);
    const queue = fetching(instance, {
      path: '/api/v1/admin/comments?site=bench&status=held',
      token: instance.operatorToken,
    });

    const figures: Record<number, GrowthFigures> = {};
    let stored = 0;
    for (const size of sizes) {
      while (stored < size) {
        const { count } = await saturate(writes, {
          connections: CONNECTIONS,
          seconds: 60,
          requests: size - stored,
        });
        if (count === 0) throw new Error('The instance takes no more comments.');
        stored += count;
      }
      await instance.atRest();
      figures[size] = {
        submitting: await medianOf(writes),
        thread: await medianOf(thread),
        queue: await medianOf(queue),
      };
    }
    return figures;
  });
}

async function medianOf(workload: Workload): Promise<number> {
  return (await saturate(workload, { connections: 1, seconds: 60, requests: REQUESTS })).percentileMs(50);
}
