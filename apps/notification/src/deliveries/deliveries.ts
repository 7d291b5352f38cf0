import { Database } from '@moderato/database';
import { isPurged } from '@moderato/tombstones';
import { Injectable } from '@nestjs/common';
import { v7 as uuid } from 'uuid';
import type { Message } from '../mail/mailer';

export interface NewDelivery {
  site: string;
  comment_id: string;
  /** Why the mail is sent. A recipient gets one mail for each comment and occasion. */
  occasion: string;
  recipient: string;
  message: Message;
}

export interface Delivery extends NewDelivery {
  id: string;
  attempts: number;
}

/** Longer than a send may take. If the sender dies, the mail is due again after it. */
const CLAIM_SECONDS = 60;

@Injectable()
export class Deliveries {
  constructor(private readonly database: Database) {}

  async add(deliveries: NewDelivery[]): Promise<void> {
    await this.database.query(
      `INSERT INTO deliveries (id, site, comment_id, occasion, recipient, message)
       SELECT id, site, comment_id, occasion, recipient, message
       FROM json_populate_recordset(NULL::deliveries, $1) AS given WHERE NOT ${isPurged('given.comment_id')}
       ON CONFLICT DO NOTHING`,
      [JSON.stringify(deliveries.map((delivery) => ({ id: uuid(), ...delivery })))],
    );
  }

  claimDue(limit: number): Promise<Delivery[]> {
    return this.database.query(
      `UPDATE deliveries SET attempts = attempts + 1, due_at = now() + make_interval(secs => $2)
       WHERE id = ANY (ARRAY(
         SELECT id FROM deliveries WHERE state = 'due' AND due_at <= now()
         ORDER BY due_at LIMIT $1 FOR UPDATE SKIP LOCKED
       ))
       RETURNING *`,
      [limit, CLAIM_SECONDS],
    );
  }

  /** The row stays, so that a repeated event sends nothing. The text has no more use here. */
  async markSent(id: string): Promise<void> {
    await this.database.query(`UPDATE deliveries SET state = 'sent', message = NULL WHERE id = $1`, [id]);
  }

  async markRefused(id: string, error: string): Promise<void> {
    await this.database.query(`UPDATE deliveries SET state = 'refused', last_error = $2 WHERE id = $1`, [
      id,
      error,
    ]);
  }

  async postpone(id: string, error: string, ms: number): Promise<void> {
    await this.database.query(
      'UPDATE deliveries SET due_at = now() + make_interval(secs => $3), last_error = $2 WHERE id = $1',
      [id, error, ms / 1000],
    );
  }
}
