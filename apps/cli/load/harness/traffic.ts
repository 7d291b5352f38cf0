import { pause } from '@moderato/concurrency';
import { Connection, type Call, type Reply } from './connection';

const POOL_SECONDS = 0.5;

/** What to send, and which answers count. */
export interface Workload {
  url: string;
  next: () => Call;
  counts: (reply: Reply) => boolean;
}

export class Tally {
  /** By status. */
  readonly uncounted: Record<number, number> = {};
  private readonly times: number[] = [];
  private readonly startedAt = performance.now();
  private counted = 0;

  add(reply: Reply, counts: boolean, dueAt: number): void {
    if (counts) this.counted++;
    else this.uncounted[reply.status] = (this.uncounted[reply.status] ?? 0) + 1;
    // A quick refusal must not pass for a quick verdict.
    this.times.push(counts ? performance.now() - dueAt : Infinity);
  }

  get count(): number {
    return this.counted;
  }

  /** From the first request until now. */
  perSecond(): number {
    return (this.counted * 1000) / (performance.now() - this.startedAt);
  }

  percentileMs(percent: number): number {
    return Float64Array.from(this.times).sort()[Math.ceil((this.times.length * percent) / 100) - 1] ?? NaN;
  }
}

/** Each connection sends its next request as soon as it has an answer. */
export async function saturate(
  { url, next, counts }: Workload,
  { connections, seconds, requests = Infinity }: { connections: number; seconds: number; requests?: number },
): Promise<Tally> {
  const tally = new Tally();
  const end = performance.now() + seconds * 1000;
  let left = requests;
  const work = async (connection: Connection) => {
    for (let now = performance.now(); now < end && left-- > 0; now = performance.now()) {
      const reply = await connection.send(next());
      tally.add(reply, counts(reply), now);
    }
    connection.close();
  };
  await Promise.all(Array.from({ length: connections }, () => work(new Connection(new URL(url)))));
  return tally;
}

/** Sends on a schedule, however slow the answers, and times each request from when it was due. */
export async function atFixedRate(
  { url, next, counts }: Workload,
  { perSecond, seconds }: { perSecond: number; seconds: number },
): Promise<Tally> {
  // Opened beforehand, as a site's pool is. Only a longer stall than these can bridge opens more.
  const idle = Array.from(
    { length: Math.ceil(perSecond * POOL_SECONDS) },
    () => new Connection(new URL(url)),
  );
  await Promise.all(idle.map((connection) => connection.send({ path: '/healthz' })));
  const tally = new Tally();
  const sendOne = async (dueAt: number) => {
    const connection = idle.pop() ?? new Connection(new URL(url));
    const reply = await connection.send(next());
    tally.add(reply, counts(reply), dueAt);
    idle.push(connection);
  };
  const start = performance.now();
  const sent: Promise<void>[] = [];
  while (sent.length < perSecond * seconds) {
    const dueAt = start + (sent.length * 1000) / perSecond;
    if (dueAt > performance.now()) await pause(dueAt - performance.now());
    else sent.push(sendOne(dueAt));
  }
  await Promise.all(sent);
  for (const connection of idle) connection.close();
  return tally;
}
