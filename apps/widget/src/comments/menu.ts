import type { Context } from '../discussion/context';
import { linkTo } from '../discussion/linked-comment';
import { button, type Child } from '../dom/h';
import { icon, type IconName } from '../dom/icons';
import { ask } from '../forms/dialog';
import { askToReport } from '../reports/report-dialog';
import { askToFollow } from '../subscriptions/follow-dialog';
import { STAFF_ROLES } from './byline';
import type { CommentView } from './comment-view';

/** What this reader may do with a comment, besides reacting and replying. */
export function menuOf(context: Context, view: CommentView): Child {
  const { t, standing } = context;
  const { id, is_mine, status } = view.comment;
  const role = standing.member?.role;
  const item = (symbol: IconName, label: string, act: () => unknown) =>
    button('item', act, icon(symbol), label);
  const thank = (text: string) => (isDone: boolean) => view.say('good', isDone ? text : undefined);
  const mayEdit = role === 'admin' ? !standing.ban : is_mine && standing.mayWrite;
  const mayFollow = standing.rules.subscriptions && !standing.closure;
  return [
    mayEdit && status !== 'pending' && item('edit', t.edit, () => view.openEditor().focus()),
    item('link', t.copyLink, () => copyLink(context, view)),
    mayFollow && item('bell', t.followReplies, () => askToFollow(context, id).then(thank(t.confirmByMail))),
    !is_mine &&
      standing.mayRespond &&
      item('report', t.report, () => askToReport(context, id).then(thank(t.reported))),
    (is_mine || STAFF_ROLES.includes(role)) && item('remove', t.remove, () => remove(context, view)),
  ];
}

async function copyLink({ t }: Context, view: CommentView): Promise<void> {
  const link = linkTo(view.comment);
  try {
    await navigator.clipboard.writeText(link);
    view.say('good', t.copied);
  } catch {
    // A page without HTTPS has no clipboard, so the reader copies it.
    view.say('plain', link);
  }
}

async function remove(context: Context, { comment, list }: CommentView): Promise<void> {
  const { t, api, announce } = context;
  const question = { title: t.removeTitle, intro: t.removeIntro, confirm: t.remove };
  if (!(await ask(context, { ...question, tone: 'danger', act: () => api.remove(comment.id) }))) return;
  list.remove(comment);
  (list.find(comment.parent_id ?? '')?.article ?? list.element).focus({ preventScroll: true });
  announce(t.removed);
}
