import type { Appeal } from '../api/types';
import type { Context } from '../discussion/context';
import { h } from '../dom/h';
import { ask } from '../forms/dialog';
import { field, valueOf } from '../forms/fields';
import { KeptDraft } from '../storage/kept-draft';

const MAX_LENGTH = 2000;

/** @param commentId The one that was taken down, or null to appeal against the ban. */
export async function askToAppeal(context: Context, commentId: string | null): Promise<Appeal | undefined> {
  const { t, api, standing, store } = context;
  const draft = new KeptDraft(context, `appeal ${commentId ?? 'ban'}`);
  const message = h('textarea', {
    className: 'input',
    rows: 5,
    maxLength: MAX_LENGTH,
    required: true,
    value: draft.value.text,
  });
  message.oninput = () => draft.change({ text: message.value });
  // The ban may be on the address that a guest types.
  const author = standing.member ? undefined : { email: store.get('author')?.email };
  let appeal: Appeal | undefined;
  await ask(context, {
    title: commentId ? t.appealTakeDown : t.appealBan,
    intro: t.appealIntro,
    fields: field(t.appealMessage, message),
    confirm: t.appealSend,
    async act() {
      appeal = await api.appeal({ message: valueOf(message, t.noText), comment_id: commentId, author });
      draft.discard();
    },
  });
  return appeal;
}
