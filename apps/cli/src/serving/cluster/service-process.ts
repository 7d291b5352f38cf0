import { pause } from '@moderato/concurrency';
import { urlOf, type Address } from '@moderato/http';
import { freePort, startProcess, type LocalServer } from '@moderato/local-servers';
import type { Logger } from '@moderato/observability';
import { UserError, type Environment } from '@moderato/settings';
import { fileURLToPath } from 'node:url';
import type { Runnable } from '../serving.commands';
import { supervise, type Supervised } from '../supervise';

// The build puts every chunk beside the entry point.
const MAIN = fileURLToPath(new URL('main.js', import.meta.url));
/** Half of Node's default, which saves each process 15 MB. */
const SMALL_NURSERY = '--max-semi-space-size=8';
const READY_LIMIT_MS = 120_000;
const READY_CHECK_MS = 150;

interface Plan extends Address {
  /** The service, with a number if there are several of it. */
  name: string;
  service: Runnable;
  environment: Environment;
}

/** Runs `moderato run SERVICE`, and resolves when it is ready. It keeps its port when it is started again. */
export async function startServiceProcess(
  plan: Plan,
  logger: Logger,
  stopping: AbortSignal,
): Promise<Supervised> {
  const port = plan.port || (await freePort());
  return supervise(plan.name, () => spawnUntilReady({ ...plan, port }, stopping), logger);
}

async function spawnUntilReady(plan: Plan, stopping: AbortSignal): Promise<LocalServer> {
  const { name, service, host, port, environment } = plan;
  const child = startProcess({
    name,
    command: process.execPath,
    args: [SMALL_NURSERY, MAIN, 'run', service, '--host', host, '--port', String(port), '--no-set-up'],
    env: environment.with({ MODERATO_WORKER_NAME: name, npm_lifecycle_event: undefined }).variables,
    stopTimeoutMs: 20_000,
  });
  const address = urlOf(plan);
  const state = { hasExited: false };
  void child.exited.then(() => (state.hasExited = true));
  // The gateway's own readiness is that of the others, which may be down when it is started again.
  const probe = `${address}/${service === 'gateway' ? 'healthz' : 'readyz'}`;
  const deadline = Date.now() + READY_LIMIT_MS;
  try {
    while (!(await answersOk(probe))) {
      if (state.hasExited)
        throw new UserError(`The ${name} service stopped while starting; the cause is above.`);
      if (Date.now() > deadline) throw new UserError(`The ${name} service did not get ready in time.`);
      await pause(READY_CHECK_MS, stopping);
    }
    return { ...child, address };
  } catch (error) {
    await child.stop();
    throw error;
  }
}

async function answersOk(url: string): Promise<boolean> {
  const response = await fetch(url, { signal: AbortSignal.timeout(3000) }).catch(() => undefined);
  await response?.body?.cancel();
  return response?.ok ?? false;
}
