import { backoffMs, pause } from '@moderato/concurrency';
import { messageOf, UserError } from '@moderato/settings';
import type { Admin } from 'kafkajs';

/** Kafka refuses while a group has members, and one that was killed stays a member for its session. */
export async function deleteGroups(admin: Admin, groupIds: string[], sessionMs: number): Promise<void> {
  const deadline = Date.now() + 2 * sessionMs;
  for (let failures = 0; ; failures++) {
    try {
      const known = (await admin.listGroups()).groups.map(({ groupId }) => groupId);
      await admin.deleteGroups(groupIds.filter((groupId) => known.includes(groupId)));
      return;
    } catch (error) {
      const { groups: [refusal] = [] } = error as { groups?: { error: unknown }[] };
      if (Date.now() > deadline) {
        throw new UserError(
          `Cannot rewind the consumer groups ${groupIds.join(', ')} (${messageOf(refusal?.error ?? error)}). ` +
            'Stop every instance that is in them, and start again.',
        );
      }
      await pause(backoffMs(failures));
    }
  }
}
