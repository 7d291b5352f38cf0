import { pause } from '@moderato/concurrency';
import type { Instance, Mode } from '../harness/instance';
import { atFixedRate, saturate } from '../harness/traffic';
import { cpuSeconds, residentMegabytes } from '../harness/usage';
import { CONNECTIONS, newPlan, withInstance, type Setting } from './setting';
import { readingThread, submitting } from './workloads';

/** A new broker is about twice as slow in its first half minute. */
const WARM_UP_SHARE = { standalone: 0.5, cluster: 2 };
const IDLE_SECONDS = 10;

export interface PipelineFigures {
  verdictsPerSecond: number;
  /** Answers that were no verdict, by status. */
  uncounted: Record<number, number>;
  medianMs: number;
  p99Ms: number;
  readsPerSecond: number;
  /** Of the largest process. */
  megabytes: number;
  idlePercent: number;
  secondStartSeconds: number;
}

export async function measurePipeline(mode: Mode, setting: Setting): Promise<PipelineFigures> {
  const plan = await newPlan(setting, { mode, settings: {} });
  const figures = await withInstance(plan, (instance) => underLoad(instance, mode, setting));
  const secondStartSeconds = await withInstance(plan, ({ startSeconds }) => Promise.resolve(startSeconds));
  return { ...figures, secondStartSeconds };
}

async function underLoad(instance: Instance, mode: Mode, setting: Setting) {
  const { seconds } = setting;
  const key = await instance.createSite('bench');
  const reads = await readingThread(instance, { site: 'bench', key }, setting);
  const writes = submitting(instance, key, setting);

  await saturate(writes, { connections: CONNECTIONS, seconds: seconds * WARM_UP_SHARE[mode] });
  await instance.caughtUp();
  const peak = await saturate(writes, { connections: CONNECTIONS, seconds });
  await instance.caughtUp();
  const verdictsPerSecond = peak.perSecond();
  await instance.atRest();
  const steady = await atFixedRate(writes, { perSecond: verdictsPerSecond / 2, seconds });
  await instance.atRest();
  const alone = await saturate(writes, { connections: 1, seconds: seconds / 2 });
  await instance.atRest();
  const readsPerSecond = (
    await saturate(reads, { connections: CONNECTIONS, seconds: seconds / 2 })
  ).perSecond();

  return {
    verdictsPerSecond,
    uncounted: peak.uncounted,
    medianMs: alone.percentileMs(50),
    p99Ms: steady.percentileMs(99),
    readsPerSecond,
    megabytes: Math.max(...instance.processes.map(({ pid }) => residentMegabytes(pid))),
    idlePercent: await idlePercentOf(instance),
  };
}

/** After a pause, in which the outboxes empty. */
async function idlePercentOf({ processes }: Instance): Promise<number> {
  const used = () => processes.reduce((sum, { pid }) => sum + cpuSeconds(pid), 0);
  await pause(IDLE_SECONDS * 1000);
  const before = used();
  await pause(IDLE_SECONDS * 1000);
  return ((used() - before) / IDLE_SECONDS) * 100;
}
