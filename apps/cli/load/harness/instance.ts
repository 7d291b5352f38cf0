import { pause } from '@moderato/concurrency';
import { SERVICE_NAMES } from '@moderato/events';
import { UserError } from '@moderato/settings';
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { COMMAND, NO_OWN_SETTINGS } from './checkout';

const CATCH_UP_LIMIT_MS = 600_000;

export type Mode = 'standalone' | 'cluster';

export interface Plan {
  mode: Mode;
  data: string;
  settings: Record<string, string>;
  scoringWorkers?: number;
}

interface Greeting {
  url: string;
  pid: number;
  processes?: { name: string; pid: number }[];
}

export interface ServiceState {
  consumers: { lag: number | null }[];
  outbox: { waiting: number };
}

/** The real command, started as its users start it. */
export class Instance {
  static async start({ mode, data, settings, scoringWorkers = 1 }: Plan): Promise<Instance> {
    const token = randomUUID();
    const command = mode === 'standalone' ? ['start'] : ['cluster', '--scoring', String(scoringWorkers)];
    const startedAt = performance.now();
    const child = spawn(process.execPath, [COMMAND, ...command, '--port', '0', '--data', data, '--json'], {
      env: { ...process.env, ...NO_OWN_SETTINGS, MODERATO_ADMIN_TOKEN: token, ...settings },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    const exited = once(child, 'exit');
    const stop = async () => {
      child.kill();
      await exited;
    };
    for await (const line of createInterface(child.stdout)) {
      const startSeconds = (performance.now() - startedAt) / 1000;
      return new Instance(JSON.parse(line) as Greeting, token, startSeconds, stop);
    }
    throw new UserError(`The ${mode} instance did not start; the cause is above.`);
  }

  readonly url: string;
  /** Ours, so not Postgres, Kafka or Redis. */
  readonly processes: { name: string; pid: number }[];

  private constructor(
    { url, pid, processes = [] }: Greeting,
    readonly operatorToken: string,
    readonly startSeconds: number,
    readonly stop: () => Promise<void>,
  ) {
    this.url = url;
    this.processes = [
      { name: 'moderato', pid },
      ...processes.filter(({ name }) => name !== 'kafka' && name !== 'redis'),
    ];
  }

  async admin<Answer>(method: string, path: string, body?: object): Promise<Answer> {
    const response = await fetch(`${this.url}/api/v1/admin/${path}`, {
      method,
      headers: { authorization: `Bearer ${this.operatorToken}`, 'content-type': 'application/json' },
      body: body && JSON.stringify(body),
    });
    if (!response.ok) throw new Error(`${method} ${path}: ${await response.text()}`);
    return (await response.json()) as Answer;
  }

  /** Also waits for the text index, which is no consumer, and catches up after a rush. */
  async atRest(): Promise<void> {
    await this.caughtUp();
    const headers = { authorization: `Bearer ${this.operatorToken}` };
    const metrics = async () => (await fetch(`${this.url}/metrics`, { headers })).text();
    while (/^moderato_backlog_waiting\{.*backlog="text_index".*\} [1-9]/m.test(await metrics()))
      await pause(1000);
  }

  /** Returns its key. */
  async createSite(slug: string, policy?: object): Promise<string> {
    const site = { slug, url: `https://${slug}.example`, preset: 'balanced' };
    const { api_key } = await this.admin<{ api_key: string }>('POST', 'sites', site);
    if (policy) await this.admin('PUT', `sites/${slug}/policy`, { preset: 'balanced', ...policy });
    return api_key;
  }

  /** Resolves once every consumer of every service has caught up. The services are asked in the events' order. */
  async caughtUp(): Promise<void> {
    const deadline = Date.now() + CATCH_UP_LIMIT_MS;
    for (const service of SERVICE_NAMES) {
      const ask = () => this.admin<ServiceState>('GET', `system/${service}`);
      while ((await ask()).consumers.some(({ lag }) => lag !== 0)) {
        if (Date.now() > deadline) throw new UserError(`The ${service} service does not catch up.`);
        await pause(50);
      }
    }
  }
}
