import { Loop } from '@moderato/concurrency';
import { UserError } from '@moderato/settings';
import type pg from 'pg';
import { connect } from './connection';

const LOCK_NOT_AVAILABLE = '55P03';

/** Holds a lock for this process's life, and takes it again after Postgres restarts. */
export async function holdExclusiveLock(
  url: string,
  lock: string,
  { whenTaken, onError }: { whenTaken: string; onError: (error: unknown) => void },
): Promise<{ release(): Promise<void> }> {
  let holder: pg.Client | undefined;

  async function acquire(): Promise<boolean> {
    if (holder) return false;
    const client = await connect(url);
    try {
      // Long enough for Postgres to notice that a killed holder is gone.
      await client.query("SET lock_timeout = '2s'");
      await client.query('SELECT pg_advisory_lock(hashtext($1))', [`moderato.${lock}`]);
    } catch (error) {
      await client.end();
      throw (error as pg.DatabaseError).code === LOCK_NOT_AVAILABLE ? new UserError(whenTaken) : error;
    }
    holder = client.once('end', () => {
      holder = undefined;
      keeper.wake();
    });
    return false;
  }

  const keeper = new Loop({ step: acquire, onError });
  await acquire();
  keeper.start();
  return {
    async release() {
      await keeper.stop();
      await holder?.end();
    },
  };
}
