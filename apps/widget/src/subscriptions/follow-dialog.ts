import { problemOf } from '../api/failure';
import type { Context } from '../discussion/context';
import { ask } from '../forms/dialog';
import { emailInput, field, Mistake, valueOf } from '../forms/fields';

/** @param commentId Whose replies to follow, or null for the whole discussion. */
export function askToFollow(context: Context, commentId: string | null): Promise<boolean> {
  const { t, api, standing, store } = context;
  const email = standing.member?.has_email ? undefined : emailInput(store.get('author')?.email);
  return ask(context, {
    title: commentId ? t.followReplies : t.followAll,
    intro: t.followIntro,
    fields: email && field(t.email, email),
    confirm: t.follow,
    act: () =>
      api.subscribe(commentId, email && valueOf(email, t.steps.email)).catch((error: unknown) => {
        throw problemOf(error).code === 'validation_failed' ? new Mistake(t.steps.email, email) : error;
      }),
  });
}
