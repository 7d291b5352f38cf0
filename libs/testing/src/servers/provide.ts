import { startPostgres } from '@moderato/local-servers';
import { messageOf } from '@moderato/settings';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { OPTIONAL_SERVERS, type Provided, type Sources } from './sources';

/** Finds or starts what the tests need, tells them where it is, and returns what stops it all. */
export async function provideTestServers(): Promise<() => Promise<void>> {
  const folder = await mkdtemp(join(tmpdir(), 'moderato-test-'));
  const postgres = await startPostgres(join(folder, 'postgres'), { fsync: false, maxConnections: 500 });
  const found = await Promise.all(
    Object.entries(OPTIONAL_SERVERS).map(async ([name, sources]) => ({
      name,
      ...(await firstThatWorks(sources, join(folder, name))),
    })),
  );
  const addresses = found.map(({ name, provided }) => [name, provided?.address]);
  process.env.MODERATO_TEST_SERVERS = JSON.stringify({
    postgres: postgres.address,
    ...Object.fromEntries(addresses),
  });

  const stop = async () => {
    await Promise.all([postgres.stop(), ...found.map(async ({ provided }) => provided?.stop?.())]);
    await rm(folder, { recursive: true, force: true });
  };
  const missing = found
    .filter(({ provided }) => !provided)
    .map(({ name, causes }) => `${name}: ${causes.join(' ')}`);
  if (missing.length > 0 && process.env.CI) {
    await stop();
    throw new Error(`CI skips nothing, and these are missing:\n${missing.join('\n')}`);
  }
  warnOfSkips(missing);
  return async () => {
    await stop();
    warnOfSkips(missing);
  };
}

async function firstThatWorks(
  sources: Sources,
  folder: string,
): Promise<{ provided?: Provided; causes: string[] }> {
  const causes: string[] = [];
  for (const source of [sources.environment, sources.program, sources.container]) {
    if (!source) continue;
    try {
      return { provided: await source(folder), causes };
    } catch (error) {
      causes.push(messageOf(error).replace(/\.?$/, '.'));
    }
  }
  return { causes };
}

function warnOfSkips(missing: string[]): void {
  if (missing.length === 0) return;
  const rule = '!'.repeat(100);
  const lines = [
    rule,
    'SKIPPED: every test that needs one of these.',
    ...missing.map((line) => `- ${line}`),
    rule,
  ];
  process.stderr.write(`\n${lines.join('\n')}\n\n`);
}
