import { Database, type Sql } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { CONFIGURATION_LANE } from '@moderato/messaging';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { StaffDirectory } from './staff-directory';

@Controller()
export class StaffDirectoryConsumer {
  constructor(
    private readonly database: Database,
    private readonly directory: StaffDirectory,
  ) {}

  @EventPattern('staff.configured', CONFIGURATION_LANE)
  async onStaffConfigured(@Payload() events: DomainEvent<'staff.configured'>[]): Promise<void> {
    await this.database.transaction(async (transaction) => {
      for (const event of events) await storeAccount(transaction, event);
    });
    this.directory.refresh();
  }
}

async function storeAccount(transaction: Sql, { data }: DomainEvent<'staff.configured'>): Promise<void> {
  const { staff_id: id, sequence, personal, is_operator, roles, mail, sessions } = data;
  const changed = await transaction.query(
    `INSERT INTO known_staff VALUES ($1, $2, $3, $4, $5, $6, $7)
     ON CONFLICT (id) DO UPDATE SET sequence = $2, name = $3, email = $4, is_operator = $5, roles = $6, mail = $7
     WHERE known_staff.sequence < $2
     RETURNING id`,
    [id, sequence, personal.name, personal.email, is_operator, JSON.stringify(roles), mail],
  );
  if (changed.length === 0) return;

  await transaction.query('DELETE FROM known_sessions WHERE staff_id = $1', [id]);
  await transaction.query(
    `INSERT INTO known_sessions
     SELECT hash, id, $1, expires_at FROM json_populate_recordset(NULL::known_sessions, $2)`,
    [id, JSON.stringify(sessions)],
  );
}
