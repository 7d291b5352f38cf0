import { connect } from '@moderato/database';
import type { Rig } from './rig/rig';

/** Makes intake drop every take-down, as if a stale event had overwritten it. */
export async function sabotage({ settings }: Rig): Promise<void> {
  const client = await connect(settings.DATABASE_URL ?? '');
  await client
    .query(
      `CREATE FUNCTION intake.keep() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
       CREATE TRIGGER keep BEFORE UPDATE ON intake.comments
         FOR EACH ROW WHEN (NEW.status = 'hidden') EXECUTE FUNCTION intake.keep()`,
    )
    .finally(() => client.end());
}
