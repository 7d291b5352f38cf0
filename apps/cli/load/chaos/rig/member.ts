import type { ManagedProcess } from '@moderato/local-servers';

type Running = Pick<ManagedProcess, 'pid' | 'stop'> & { exited: Promise<unknown> };

/** One process of the rig. Nothing starts it again but the fault that ended it. */
export class Member {
  hasDiedUnasked = false;
  private running: Running | undefined;

  constructor(
    readonly name: string,
    private readonly launch: () => Running | Promise<Running>,
  ) {}

  async start(): Promise<void> {
    const running = (this.running = await this.launch());
    void running.exited.then(() => (this.hasDiedUnasked ||= this.running === running));
  }

  signal(signal: NodeJS.Signals): void {
    if (this.running) process.kill(this.running.pid, signal);
  }

  /** Without a signal, in good order. */
  async stop(signal?: NodeJS.Signals): Promise<void> {
    if (signal) this.signal(signal);
    const { running } = this;
    this.running = undefined;
    await (signal ? running?.exited : running?.stop());
  }
}
