import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { isMember } from '@moderato/policy';
import { SiteDirectory } from '@moderato/tenancy';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import type { Claim } from './awards';
import { recordClaims } from './ledger';

/** In a lane of its own, so that no verdict waits for points. */
@Controller()
export class PointsConsumer {
  constructor(
    private readonly database: Database,
    private readonly directory: SiteDirectory,
  ) {}

  @EventPattern('comment.decided', { lane: 'points' })
  async onDecided(@Payload() events: DomainEvent<'comment.decided'>[]): Promise<void> {
    const claims = (await Promise.all(events.map((event) => this.claimsOf(event)))).flat();
    if (claims.length > 0)
      await this.database.transaction((transaction) => recordClaims(transaction, claims));
  }

  private async claimsOf({ site, time, data }: DomainEvent<'comment.decided'>): Promise<Claim[]> {
    const { comment_id, author_id: user_id, status, revision, sequence } = data;
    if (!isMember(user_id)) return [];
    const { points: rules } = await this.directory.policyAt(site, data.policy_version);
    const stands = status === 'visible';
    return [
      { comment_id, user_id, kind: 'comment', site, stands, revision, sequence, at: new Date(time), rules },
    ];
  }
}
