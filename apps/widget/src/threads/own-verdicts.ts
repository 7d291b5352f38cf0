import type { Comment } from '../api/types';
import type { Context } from '../discussion/context';
import { poll } from '../time/waiting';
import type { ThreadList } from './thread-list';

/** Says what has become of the reader's comment and, while it waits, keeps asking. */
export function watchVerdict(context: Context, list: ThreadList, comment: Comment): void {
  const { api, t, signal, announce, standing } = context;
  let { status } = comment;
  const tell = () => {
    announce(status === 'pending' || status === 'held' ? t[status] : t.published);
    list.around.onChange();
    return status === 'visible';
  };
  if (tell()) return;

  void poll(signal, async () => {
    const now = await api.comment(comment.id);
    if (now.status === status) return false;
    ({ status } = now);
    if ('content' in now) {
      list.find(now.id)?.update(now);
      return tell();
    }
    if (status === 'rejected') list.around.rescue(comment.content, t.notAccepted);
    if (status !== 'deleted' || list.find(now.id)) await Promise.all([list.reload(), standing.loadRecord()]);
    return true;
  });
}
