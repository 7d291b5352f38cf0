import { isLaterStep } from '@moderato/events';
import { addressOf, STORIES, type ClientRecord } from '../clients/record';
import type { Outcome } from './outcome';

/** The faults that can end a sender between sending and noting that it has sent. */
const CRASHES_A_SENDER = /^(kill|kill-while-starting|kill-notification|restart-postgres)$/;
const SENDING_MS = 5000;
const WITHOUT_REDIS = 'Rate limits held without Redis';

/** Each gives a line for every breach. */
type Guarantee = (record: ClientRecord, outcome: Outcome) => string[];

const GUARANTEES = {
  'Every acknowledged comment exists once': ({ sent }, { intake, cases }) => {
    const byAuthor = groupBy(cases, ({ author }) => author);
    return sent.flatMap(({ id, author }) => {
      const copies = byAuthor(author).map((found) => found.id);
      return intake[id] && copies.join() === id
        ? []
        : `${id}: intake has ${intake[id]}; the queue [${copies.join()}]`;
    });
  },

  'Each revision has one automatic decision': ({ sent }, { decisions }) => {
    const byComment = groupBy(decisions, ({ id }) => id);
    return sent.flatMap(({ id, story }) => {
      const revisions = byComment(id).flatMap(({ isAutomatic, revision }) => (isAutomatic ? revision : []));
      const expected = Array.from({ length: STORIES[story].revisions }, (_, at) => at + 1);
      return revisions.sort().join() === expected.join()
        ? []
        : `${id}: decided revisions [${revisions.join()}]`;
    });
  },

  'All services have the status that its last ruling or edit gave it': (
    { sent },
    { intake, cases, decisions },
  ) => {
    const [caseOf, decisionsOf] = [groupBy(cases, ({ id }) => id), groupBy(decisions, ({ id }) => id)];
    return sent.flatMap(({ id, story }) => {
      const [last] = decisionsOf(id).sort((one, other) => (isLaterStep(one, other) ? -1 : 1));
      const statuses = { intake: intake[id], decision: caseOf(id)[0]?.status, audit: last?.status };
      const agree = Object.values(statuses).every((status) => status === STORIES[story].status);
      return agree ? [] : `${id} (${story}): ${JSON.stringify(statuses)}`;
    });
  },

  'Nothing was listed before a decision published that text': ({ listed }, { decisions }) => {
    const byComment = groupBy(decisions, ({ id }) => id);
    return listed.flatMap(({ id, content, at }) =>
      byComment(id).some((made) => made.status === 'visible' && made.content === content && made.at <= at)
        ? []
        : `${id}: "${content}"`,
    );
  },

  'Each due notification arrived': (record) => {
    const arrived = new Set(record.arrivals.map(({ about }) => about));
    return dueNotifications(record).filter((about) => !arrived.has(about));
  },

  'A notification came again only after a crash, with the same id': ({ arrivals, faults }) => {
    const crashes = faults.filter(({ name }) => CRASHES_A_SENDER.test(name));
    const byTopic = groupBy(arrivals, ({ about }) => about);
    return arrivals.flatMap((arrival) => {
      const all = byTopic(arrival.about);
      const repeat = all[all.indexOf(arrival) + 1];
      const wasCutOff = crashes.some(({ from, to }) => arrival.at > from - SENDING_MS && arrival.at < to);
      return !repeat || (repeat.id === arrival.id && wasCutOff)
        ? []
        : `${arrival.about}: ${arrival.id}, ${repeat.id}`;
    });
  },

  'The archive verifies, and replays with no difference': (_record, { audit }) =>
    Object.entries(audit).flatMap(([command, status]) =>
      status === 0 ? [] : `${command} exited with ${status}`,
    ),

  [WITHOUT_REDIS]: ({ rateLimitHeld }) => rateLimitHeld.flatMap((held) => (held ? [] : 'no 429')),

  'Every process recovered by itself': (_record, { died }) => died,
} satisfies Record<string, Guarantee>;

/** A webhook for each decision, and a statement of reasons for each take-down. */
export function dueNotifications({ sent }: ClientRecord): string[] {
  return sent.flatMap(({ id, author, story }) => [
    ...STORIES[story].notices.map((notice) => `${id} comment.${notice}`),
    ...(story === 'hidden' ? [addressOf(author)] : []),
  ]);
}

export function breachesOf(
  record: ClientRecord,
  outcome: Outcome,
): [guarantee: string, breaches: string[]][] {
  const tried = Object.entries<Guarantee>(GUARANTEES).filter(
    ([name]) => name !== WITHOUT_REDIS || record.rateLimitHeld.length > 0,
  );
  return tried.map(([name, check]) => [name, check(record, outcome)]);
}

function groupBy<Item>(items: Item[], keyOf: (item: Item) => string): (key: string) => Item[] {
  const groups = new Map<string, Item[]>();
  for (const item of items) groups.set(keyOf(item), [...(groups.get(keyOf(item)) ?? []), item]);
  return (key) => groups.get(key) ?? [];
}
