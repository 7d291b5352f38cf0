import type { NewComment } from '../harness/comments';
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
    const shared = await readingThread(instance, { site: 'bench', key }, setting);
    // With a token, each read goes to the tables.
    const thread = fetching(instance, { ...shared.next(), token: key });
    const writes = submitting(instance, key, { ...setting, nextComment: reworded(setting.nextComment) });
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
        console.error(`Stored: ${stored}`);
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

/** So many rounds of the same texts would all be campaigns, and none of them published. */
function reworded(nextComment: () => NewComment): () => NewComment {
  let seed = 0;
  const place = () => (seed = Math.imul(seed, 1_664_525) + 1_013_904_223) | 0;
  return () => {
    const comment = nextComment();
    const words = comment.content.split(' ').map((word) => ({ word, place: place() }));
    const mixed = words.sort((one, other) => one.place - other.place).map(({ word }) => word);
    return { ...comment, content: mixed.join(' ') };
  };
}

async function medianOf(workload: Workload): Promise<number> {
  return (await saturate(workload, { connections: 1, seconds: 60, requests: REQUESTS })).percentileMs(50);
}
