import type { Appeal } from '../api/types';
import type { Context } from '../discussion/context';
import { pause, poll } from '../time/waiting';

/** An approval is known a moment before the ban has ended everywhere, and the comment is back. */
const SPREAD_MS = 1000;

export function isPending({ status }: Appeal): boolean {
  return status === 'pending';
}

/** Keeps asking until each of the reader's appeals has its answer. */
export function awaitAnswers(
  { t, api, standing, signal, announce }: Context,
  onRestored: () => void,
): Promise<void> {
  return poll(signal, async () => {
    const waiting = standing.appeals.filter(isPending).map(({ id }) => id);
    const answered = (await api.appeals()).items.find(
      (appeal) => !isPending(appeal) && waiting.includes(appeal.id),
    );
    if (answered) {
      await pause(SPREAD_MS);
      await standing.loadRecord();
      announce(t.appeals[answered.status]);
      if (answered.comment_id && answered.status === 'approved') onRestored();
    }
    return !standing.appeals.some(isPending);
  });
}
