import { pause } from '@moderato/concurrency';
import { freePort, startProcess, type ProcessSpec } from '@moderato/local-servers';

/** Starts a server on a free port of the loopback address, and stops it after the work. */
export async function withServer<Result>(
  specFor: (port: number) => ProcessSpec,
  work: (url: string) => Promise<Result>,
): Promise<Result> {
  const port = await freePort();
  const spec = specFor(port);
  const server = startProcess(spec);
  const url = `http://127.0.0.1:${port}`;
  try {
    for (let tries = 0; !(await fetch(url).catch(() => undefined)); tries++) {
      if (tries === 300) throw new Error(`${spec.name} did not start.`);
      await pause(100);
    }
    return await work(url);
  } finally {
    await server.stop();
  }
}
