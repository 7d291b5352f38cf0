import { Loop } from '@moderato/concurrency';
import type { LocalServer } from '@moderato/local-servers';
import type { Logger } from '@moderato/observability';
import { messageOf } from '@moderato/settings';

export interface Supervised {
  name: string;
  address: string;
  pid: number;
  stop(): Promise<void>;
}

/** Starts a server, and starts it again whenever it dies. Only a failure of the first start is thrown. */
export async function supervise(
  name: string,
  start: () => Promise<LocalServer>,
  logger: Logger,
): Promise<Supervised> {
  let server = await start();
  let hasExited = false;
  const watch = () =>
    void server.exited.then(() => {
      hasExited = true;
      restarts.wake();
    });
  const restarts = new Loop({
    step: async () => {
      if (!hasExited) return false;
      logger.warn({ name, died: server.pid }, 'A process has died; starting it again');
      server = await start();
      hasExited = false;
      watch();
      return false;
    },
    onError: (error) => logger.error({ name, cause: messageOf(error) }, 'Cannot start a process again'),
  });
  watch();
  restarts.start();
  return {
    name,
    address: server.address,
    pid: server.pid,
    async stop() {
      await restarts.stop();
      await server.stop();
    },
  };
}
