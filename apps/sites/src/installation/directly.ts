import type { Sql } from '@moderato/database';
import { Outbox, type Emit } from '@moderato/messaging';
import { openSchema, type Runtime } from '@moderato/service';
import { sites } from '../sites.service';

export type SetUpRuntime = Omit<Runtime, 'coordination' | 'plugins'>;

/** One transaction on the service's schema, for the command that starts it and so needs no credentials. */
export async function directly<Result>(
  runtime: SetUpRuntime,
  work: (transaction: Sql, emit: Emit) => Promise<Result>,
): Promise<Result> {
  const database = await openSchema(sites, runtime);
  const outbox = new Outbox(database, runtime.transport, runtime.logger);
  try {
    return await outbox.transaction(work);
  } finally {
    await outbox.stop();
    await database.close();
  }
}
