import type { Comment } from '../api/types';
import type { ThreadList } from '../threads/thread-list';
import type { Context } from './context';

const LINK = /^#comment-([\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12})$/;

export function linkTo({ id }: Comment): string {
  return `${location.href.replace(/#.*/, '')}#comment-${id}`;
}

/** Shows the comment that the page's address names, on whichever page of the list it is. */
export async function revealLinked({ api, settings, t }: Context, list: ThreadList): Promise<void> {
  const id = LINK.exec(location.hash)?.[1];
  if (!id) return;
  try {
    const comment = list.find(id)?.comment ?? (await api.comment(id));
    if (!('content' in comment)) {
      list.say('plain', t.linkedGone);
      return;
    }
    // It may be in another widget on the page.
    const { target_type, target_id } = settings.target;
    if (comment.target_type !== target_type || comment.target_id !== target_id) return;
    (await list.bringIn(comment)).highlight('center');
  } catch {
    // It may as well be another site's, and the discussion is of use without it.
  }
}
