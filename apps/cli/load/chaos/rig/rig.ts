import { SERVICE_NAMES } from '@moderato/events';
import { freePort, startKafka, startPostgres, startProcess, startRedis } from '@moderato/local-servers';
import type { LocalServer } from '@moderato/local-servers';
import { randomUUID } from 'node:crypto';
import { join } from 'node:path';
import { COMMAND, NO_OWN_SETTINGS } from '../../harness/checkout';
import type { Mode } from '../../harness/instance';
import { until } from '../until';
import { Member } from './member';

export const SESSION_TIMEOUT_MS = 6000;
const LOOPBACK = '127.0.0.1';

type StartServer = (folder: string, options: { port: number }) => Promise<LocalServer>;

/** An installation whose every process can be ended, and started again at the same address. */
export class Rig {
  readonly members = new Map<string, Member>();
  readonly operatorToken = randomUUID();
  readonly settings: Record<string, string>;
  url = '';

  constructor(
    readonly folder: string,
    settings: Record<string, string>,
  ) {
    this.settings = {
      MODERATO_ADMIN_TOKEN: this.operatorToken,
      MODERATO_SECRET_KEY: randomUUID(),
      MODERATO_ALLOW_PRIVATE_NETWORKS: LOOPBACK,
      MODERATO_DATA: join(folder, 'data'),
      KAFKA_SESSION_TIMEOUT_MS: String(SESSION_TIMEOUT_MS),
      ...settings,
    };
  }

  async start(mode: Mode): Promise<void> {
    const postgres = this.addServer('postgres', 'DATABASE_URL', startPostgres);
    if (mode === 'standalone') {
      await postgres;
      this.url = await this.addCommand('moderato', ['start']);
    } else {
      const others = [
        this.addServer('kafka', 'KAFKA_BROKERS', startKafka),
        this.addServer('redis', 'REDIS_URL', startRedis),
      ];
      await Promise.all([postgres, ...others]);
      for (const name of SERVICE_NAMES) {
        this.settings[`MODERATO_${name.toUpperCase()}_URL`] = await this.addCommand(name, ['run', name]);
      }
      this.url = await this.addCommand('gateway', ['run', 'gateway']);
    }
    await this.ready();
  }

  member(name: string): Member {
    const member = this.members.get(name);
    if (!member) throw new Error(`The rig has no ${name}.`);
    return member;
  }

  /** Returns its URL. */
  async addCommand(name: string, command: string[]): Promise<string> {
    const port = String(await freePort());
    const args = [COMMAND, ...command, '--port', port];
    const logFile = join(this.folder, `${name}.log`);
    const env = { ...NO_OWN_SETTINGS, ...this.settings };
    await this.add(
      new Member(name, () => startProcess({ name, command: process.execPath, args, env, logFile })),
    );
    return `http://${LOOPBACK}:${port}`;
  }

  async ready(url = this.url): Promise<void> {
    await until('it is ready', async () => {
      const answer = await fetch(`${url}/readyz`, { signal: AbortSignal.timeout(10_000) });
      const text = await answer.text();
      if (!answer.ok) throw new Error(text);
    });
  }

  /** Ours first, and then the servers that they need to stop in good order. */
  async stop(): Promise<void> {
    const all = [...this.members.values()];
    const isServer = ({ name }: Member) => ['postgres', 'kafka', 'redis'].includes(name);
    await Promise.all(all.filter((member) => !isServer(member)).map((member) => member.stop()));
    await Promise.all(all.filter(isServer).map((member) => member.stop()));
  }

  private async addServer(name: string, setting: string, start: StartServer): Promise<void> {
    const port = await freePort();
    const launch = async () => {
      const server = await start(join(this.folder, name), { port });
      this.settings[setting] = server.address;
      return server;
    };
    await this.add(new Member(name, launch));
  }

  private add(member: Member): Promise<void> {
    this.members.set(member.name, member);
    return member.start();
  }
}
