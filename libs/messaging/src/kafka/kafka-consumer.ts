import { Batcher, Loop, pause, within } from '@moderato/concurrency';
import { messageOf } from '@moderato/settings';
import type { Admin } from 'kafkajs';
import type { Consumer } from '../transport';
import { GroupMember, type MemberOptions } from './group-member';
import { topicName } from './topics';

const LAG_CHECK_INTERVAL_MS = 25;

interface PartitionEnd {
  topic: string;
  partition: number;
  end: number;
}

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

  stop(): Promise<void> {
    return this.membership.stop();
  }

  /** Asks the broker, since another member of the group may be the one that has the partition. */
  private async waitForEnds(deadline: number): Promise<boolean> {
    const { settings, subscription, groupId } = this.options;
    const topics = subscription.topics.map((type) => topicName(settings, type));
    const ends = (await Promise.all(topics.map((topic) => this.endsOf(topic)))).flat();
    while (Date.now() < deadline) {
      const committed = await this.admin.fetchOffsets({ groupId, topics });
      const offsetAt = ({ topic, partition }: PartitionEnd) =>
        committed.find((entry) => entry.topic === topic)?.partitions.find((at) => at.partition === partition);
      if (ends.every((at) => Number(offsetAt(at)?.offset) >= at.end)) return true;
      await pause(LAG_CHECK_INTERVAL_MS);
    }
    return false;
  }

  private async endsOf(topic: string): Promise<PartitionEnd[]> {
    const partitions = await this.admin.fetchTopicOffsets(topic);
    return partitions
      .filter(({ low, high }) => low !== high)
      .map(({ partition, high }) => ({ topic, partition, end: Number(high) }));
  }
}
