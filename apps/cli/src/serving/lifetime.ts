import { within } from '@moderato/concurrency';
import { messageOf, UserError } from '@moderato/settings';
import { once } from 'node:events';
import { keepHeapSmall } from '../heap';

const STOP_LIMIT_MS = 60_000;
const PARENT_CHECK_MS = 250;

/** The parts of a running instance, which stop in the reverse order of their start. */
export class Lifetime {
  private readonly stops: (() => unknown)[] = [];

  constructor(readonly stopping: AbortSignal) {}

  /** Starts a part, unless a stop was asked for meanwhile. */
  async start<Part>(start: () => Part | Promise<Part>, stop: (part: Part) => unknown): Promise<Part> {
    this.stopping.throwIfAborted();
    const part = await start();
    this.stops.push(() => stop(part));
    return part;
  }

  /** Starts parts side by side, and stops them side by side. If one fails, the others still get stopped. */
  async startAll<Part>(starts: (() => Promise<Part>)[], stop: (part: Part) => unknown): Promise<Part[]> {
    this.stopping.throwIfAborted();
    const outcomes = await Promise.allSettled(starts.map((start) => start()));
    const parts = outcomes.filter((outcome) => outcome.status === 'fulfilled').map(({ value }) => value);
    this.stops.push(() => Promise.all(parts.map((part) => stop(part))));
    const failure = outcomes.find((outcome) => outcome.status === 'rejected');
    if (failure) throw failure.reason;
    return parts;
  }

  async stop(): Promise<true> {
    for (const stop of this.stops.splice(0).reverse()) {
      try {
        await stop();
      } catch (error) {
        console.error(`moderato: a part did not stop cleanly: ${messageOf(error)}`);
      }
    }
    return true;
  }
}

/** Starts an instance, keeps it until Ctrl-C or SIGTERM, then drains it and exits. */
export async function serve(
  start: (lifetime: Lifetime) => Promise<void>,
  garbagePercent?: number,
): Promise<void> {
  keepHeapSmall(garbagePercent);
  const stopping = stopRequests();
  const lifetime = new Lifetime(stopping);
  try {
    await start(lifetime);
    if (!stopping.aborted) await once(stopping, 'abort');
  } catch (error) {
    if (error !== stopping.reason) {
      await within(STOP_LIMIT_MS, lifetime.stop());
      throw error;
    }
  }
  if (!(await within(STOP_LIMIT_MS, lifetime.stop()))) throw new UserError('Stopping took too long.');
  process.exit(0);
}

function stopRequests(): AbortSignal {
  const controller = new AbortController();
  // `on`, not `once`: under npm one Ctrl-C arrives twice, and the second must not cut the drain short.
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => controller.abort());
  // A killed npm passes nothing on, and would leave us holding the port.
  if (process.env.npm_lifecycle_event !== undefined) {
    const parent = process.ppid;
    setInterval(() => {
      if (process.ppid !== parent) controller.abort();
    }, PARENT_CHECK_MS).unref();
  }
  return controller.signal;
}
