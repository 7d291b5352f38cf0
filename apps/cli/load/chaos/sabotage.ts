import { runSql } from '../harness/run-sql';
import type { Rig } from './rig/rig';

/** Makes intake drop every take-down, as if a stale event had overwritten it. */
export function sabotage({ settings }: Rig): Promise<void> {
  return runSql(
    settings.DATABASE_URL ?? '',
    `CREATE FUNCTION intake.keep() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RETURN NULL; END';
     CREATE TRIGGER keep BEFORE UPDATE ON intake.comments
       FOR EACH ROW WHEN (NEW.status = 'hidden') EXECUTE FUNCTION intake.keep()`,
  );
}
