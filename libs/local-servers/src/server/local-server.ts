import type { ManagedProcess } from '../processes/start-process';

export interface LocalServer {
  /** What a client connects to. It may hold a password. */
  address: string;
  pid: number;
  /** Resolves when the server ends, whether asked to or not. */
  exited: Promise<unknown>;
  stop(): Promise<void>;
}

export function servingAt(address: string, child: ManagedProcess): LocalServer {
  return { address, pid: child.pid, exited: child.exited, stop: () => child.stop() };
}
