import type { DatabaseError } from 'pg';

/**
 * SQLSTATEs that say nothing about the data: connection, read-only standby, sign-in, missing database,
 * deadlock, resources, lock timeout, shutdown and I/O.
 */
const SERVER_STATES = /^(08...|25006|28...|3D000|40...|53...|55P03|57...|58...)$/;
const NETWORK_CODES = /^(ECONN\w+|ETIMEDOUT|EPIPE|EHOST\w+|ENET\w+|ENOTFOUND|EAI_AGAIN|EADDRNOTAVAIL)$/;
// The driver's and TypeORM's own connection errors have no code.
const DRIVER_MESSAGES =
  /^(Connection terminated|timeout exceeded|timeout expired|Client has encountered|Client was closed|Cannot use a pool|Driver not Connected|Query runner already released)/;

/** Whether the same work could succeed later, unchanged. */
export function isDatabaseOutage(error: unknown): boolean {
  const { code, message, severity } = (error ?? {}) as Partial<DatabaseError>;
  // Postgres ends the session for these, and never for a statement's data.
  if (severity === 'FATAL' || severity === 'PANIC') return true;
  if (typeof code === 'string') return SERVER_STATES.test(code) || NETWORK_CODES.test(code);
  return typeof message === 'string' && DRIVER_MESSAGES.test(message);
}
