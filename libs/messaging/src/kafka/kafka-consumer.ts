import { Batcher, Loop, pause, within } from '@moderato/concurrency';
import { messageOf } from '@moderato/settings';
import type { Admin } from 'kafkajs';
import type { Consumer } from '../transport';
import { GroupMember, type MemberOptions } from './group-member';
import { lagBehind, spansOf, type PartitionSpan } from './lag';
import { topicName } from './topics';

const LAG_CHECK_INTERVAL_MS = 25;

/** Keeps a member in its group, whatever becomes of the last one. */
export class KafkaConsumer implements Consumer {
  private member: GroupMember | undefined;
  private crashes = 0;
  private readonly membership: Loop;
  private readonly catchUps = new Batcher(async (deadlines: number[]) => {
    const caughtUp = await this.waitForEnds(Math.max(...deadlines));
    return () => caughtUp;
  });

  constructor(
    private readonly options: MemberOptions,
    private readonly admin: Admin,
  ) {
    const { groupId, logger } = options;
    this.membership = new Loop({
      step: async (stopping) => {
        this.member = new GroupMember(options);
        await this.member.run(stopping);
        return false;
      },
      onError: (error) => {
        // A new broker turns away its first groups while it sets up their coordinator.
        const level = ++this.crashes > 1 ? 'warn' : 'debug';
        logger[level]({ group: groupId, cause: messageOf(error) }, 'Joining the group anew');
      },
    });
    this.membership.start();
  }

  isReady(): boolean {
    return this.member?.hasJoined ?? false;
  }

  async catchUp(timeoutMs: number): Promise<boolean> {
    return (await within(timeoutMs, this.catchUps.add(Date.now() + timeoutMs)).catch(() => false)) ?? false;
  }

  async lag(): Promise<number> {
    return lagBehind(this.admin, this.options.groupId, await this.spans());
  }

  stop(): Promise<void> {
    return this.membership.stop();
  }

  /** Asks the broker, since another member of the group may be the one that has the partition. */
  private async waitForEnds(deadline: number): Promise<boolean> {
    const spans = await this.spans();
    while (Date.now() < deadline) {
      if ((await lagBehind(this.admin, this.options.groupId, spans)) === 0) return true;
      await pause(LAG_CHECK_INTERVAL_MS);
    }
    return false;
  }

  private spans(): Promise<PartitionSpan[]> {
    const { settings, subscription } = this.options;
    const topics = subscription.topics.map((type) => topicName(settings, type));
    return spansOf(this.admin, topics);
  }
}
