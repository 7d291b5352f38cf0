import { Database } from '@moderato/database';
import type { DomainEvent } from '@moderato/events';
import { Outbox, type Emit } from '@moderato/messaging';
import { SiteDirectory } from '@moderato/tenancy';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { rememberContacts, type Contact } from '../contacts/contacts';
import { lockStrikes, recountStrikes } from '../strikes/recount';
import { stepOf, type Step } from './step';
import { recordSteps } from './steps';

type Decided = DomainEvent<'comment.decided'>;

@Controller()
export class DecisionsConsumer {
  constructor(
    private readonly database: Database,
    private readonly directory: SiteDirectory,
    private readonly outbox: Outbox,
  ) {}

  @EventPattern('comment.decided')
  async onDecided(@Payload() events: Decided[]): Promise<void> {
    const verified = events.filter(({ data }) => data.author_id !== null);
    await rememberContacts(this.database.prepared, verified.flatMap(contactIn));
    const steps = (await Promise.all(verified.map((event) => this.stepIn(event)))).flat();
    if (steps.length === 0) return;

    const slugs = [...new Set(steps.map(({ site }) => site))];
    const sites = await Promise.all(slugs.map((slug) => this.directory.site(slug)));
    await this.outbox.transaction(async (transaction, emit) => {
      await lockStrikes(transaction, slugs);
      await recountStrikes(
        transaction,
        tracing(verified, emit),
        await recordSteps(transaction, steps),
        sites,
      );
    });
  }

  private async stepIn(event: Decided): Promise<Step[]> {
    const step = stepOf(event, await this.directory.policyAt(event.site, event.data.policy_version));
    return step ? [step] : [];
  }
}

/** A ban for strikes follows from the batch's last decision on that author. */
function tracing(causes: Decided[], emit: Emit): Emit {
  return (outgoing) => {
    if ('type' in outgoing && outgoing.type === 'ban.changed') {
      const isCause = ({ site, data }: Decided) =>
        site === outgoing.site && data.author_id === outgoing.data.user_id;
      outgoing.traceparent = causes.findLast(isCause)?.traceparent;
    }
    emit(outgoing);
  };
}

function contactIn({ site, data: { author_id, comment_id, submitted_at, personal } }: Decided): Contact[] {
  const { email } = personal.author;
  if (author_id === null || email === null) return [];
  return [{ site, user_id: author_id, email, vouched_at: submitted_at, comment_id }];
}
