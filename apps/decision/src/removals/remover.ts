import { Database } from '@moderato/database';
import { ALL_SITES, type Actor } from '@moderato/events';
import { Background, type BackgroundJob } from '@moderato/service';
import { Injectable } from '@nestjs/common';
import type { CaseFile, CaseKey } from '../cases/case-file';
import { Cases } from '../cases/cases';
import { applyRuling } from '../rulings/apply-ruling';

const BATCH_SIZE = 200;
const CHECK_INTERVAL_MS = 1000;
const CLAIM_SECONDS = 30;
/** A comment from before the ban may still be on its way, so a removal looks again, ever more rarely. */
const LOOK_AGAIN = { forMs: 24 * 3_600_000, atLeastMs: 1000, atMostMs: 10 * 60_000 };

/** Of a removal that is over, only enough is kept to know a repeated event by. */
export const ENDED = 'due_at = NULL, user_id = NULL, email = NULL, network = NULL';

interface Removal {
  ban_id: string;
  site: string;
  banned_by: Actor;
  user_id: string | null;
  email: string | null;
  network: string | null;
  until: Date | null;
  queued_at: Date;
  traceparent: string | null;
}

/** Hides a banned person's past comments, a batch at a time. Removals take turns, and outlast a restart. */
@Injectable()
export class Remover {
  private readonly rounds: BackgroundJob;

  constructor(
    private readonly database: Database,
    private readonly cases: Cases,
    background: Background,
  ) {
    this.rounds = background.add({
      step: () => this.removeBatch(),
      restMs: CHECK_INTERVAL_MS,
      warning: "Cannot remove a banned user's comments; trying again",
    });
  }

  wake(): void {
    this.rounds.wake();
  }

  private async removeBatch(): Promise<boolean> {
    const [removal] = await this.database.query<Removal>(
      `UPDATE removals SET due_at = now() + make_interval(secs => ${CLAIM_SECONDS})
       WHERE ban_id = (SELECT ban_id FROM removals WHERE due_at <= now() ORDER BY due_at LIMIT 1 FOR UPDATE SKIP LOCKED)
       RETURNING *`,
    );
    if (!removal) return false;
    const found = await this.find(removal);
    const tasks = found.map((key) => ({ ...key, traceparent: removal.traceparent ?? undefined }));
    await this.cases.change(tasks, (file) => hide(file, removal));
    await this.schedule(removal, found.length === BATCH_SIZE);
    return true;
  }

  private find({ site, user_id, email, network, until, queued_at }: Removal): Promise<CaseKey[]> {
    return this.database.query(
      `SELECT id, site FROM cases
       WHERE (author_id = $2 OR email = $3 OR ip <<= $4::cidr) AND status IN ('visible', 'held')
         AND ($1 = '${ALL_SITES}' OR site = $1) AND submitted_at <= least($5::timestamptz, $6::timestamptz)
         AND coalesce((state ->> 'ruled_at')::timestamptz < $6, true)
       LIMIT ${BATCH_SIZE}`,
      [site, user_id, email, network, until, queued_at],
    );
  }

  private async schedule({ ban_id, queued_at }: Removal, hasMore: boolean): Promise<void> {
    const ageMs = Date.now() - queued_at.getTime();
    const waitMs = hasMore ? 0 : Math.min(Math.max(ageMs / 4, LOOK_AGAIN.atLeastMs), LOOK_AGAIN.atMostMs);
    const next = `due_at = now() + make_interval(secs => ${waitMs / 1000})`;
    const change = hasMore || ageMs < LOOK_AGAIN.forMs ? next : ENDED;
    await this.database.query(`UPDATE removals SET ${change} WHERE ban_id = $1 AND due_at IS NOT NULL`, [
      ban_id,
    ]);
  }
}

/** A ruling since the ban has the last word, so what a moderator restores stays restored. */
function hide(file: CaseFile, { ban_id, banned_by, queued_at }: Removal): void {
  const { latest, state } = file;
  const isRuledSince = state.ruled_at !== undefined && new Date(state.ruled_at) >= queued_at;
  if (isRuledSince || (latest?.status !== 'visible' && latest?.status !== 'held')) return;
  const reason = "It was removed with its author's other comments, by a ban.";
  applyRuling(file, { status: 'hidden', reason, ban_id }, banned_by);
}
