import type { Appeal, Ban, Comment } from '../api/types';
import type { Context } from '../discussion/context';
import { button, div, fill, h, type Child } from '../dom/h';
import { note, notice } from '../dom/notes';
import { awaitAnswers, isPending } from './answers';
import { askToAppeal } from './appeal-dialog';

const OUTCOME_SHOWN_MS = 14 * 86_400_000;
const MAX_DISMISSED = 100;

/** What the reader has to be told: a closing, their ban, their comments that were taken down, and their appeals. */
export class Notices {
  readonly element = h('div', { className: 'notices', tabIndex: -1 });
  private drawn = '';
  private isWatching = false;

  /** @param onResolved An approved appeal may have brought a comment back. */
  constructor(
    private readonly context: Context,
    private readonly onResolved: () => void,
  ) {}

  refresh(): void {
    const { t, standing, store } = this.context;
    const { ban, closure, appeals, takenDown } = standing;
    const dismissed = store.get('dismissed') ?? [];
    // Drawing the same again would take the focus from a button.
    const state = JSON.stringify([ban, closure, appeals, takenDown, dismissed]);
    if (state === this.drawn) return;
    this.drawn = state;

    const isOpen = ({ id }: { id: string }) => !dismissed.includes(id);
    const hasNotice = ({ comment_id }: Appeal) =>
      comment_id ? takenDown.some(({ id }) => id === comment_id) : ban;
    const isNews = ({ resolved_at }: Appeal) =>
      !resolved_at || Date.now() - Date.parse(resolved_at) < OUTCOME_SHOWN_MS;
    const latest = appeals.filter((appeal) => appeal === this.appealAbout(appeal.comment_id));
    const needsSignIn = closure === 'sign_in_required' || closure === 'token_expired';
    fill(
      this.element,
      closure && notice('plain', 'lock', t.errors[closure], needsSignIn && h('slot', { name: 'sign-in' })),
      ban && this.ofBan(ban),
      takenDown.filter(isOpen).map((comment) => this.ofTakeDown(comment)),
      latest
        .filter((appeal) => !hasNotice(appeal) && isNews(appeal) && isOpen(appeal))
        .map((appeal) => this.ofOutcome(appeal)),
    );
    if (this.isWatching || !appeals.some(isPending)) return;
    this.isWatching = true;
    void awaitAnswers(this.context, this.onResolved).then(() => (this.isWatching = false));
  }

  private ofBan({ reason, until }: Ban): Child {
    const { t, times } = this.context;
    const end = until
      ? `${times.exactly(until)} (${times.in((Date.parse(until) - Date.now()) / 1000)})`
      : t.banForGood;
    const facts = h(
      'dl',
      {},
      h('dt', {}, t.banReason),
      h('dd', { dir: 'auto' }, reason),
      h('dt', {}, t.banEnd),
      h('dd', {}, end),
    );
    return notice('bad', 'ban', t.banned, facts, this.redress(null));
  }

  private ofTakeDown({ id, content }: Comment): Child {
    const quote = h('blockquote', { className: 'excerpt', dir: 'auto' }, content);
    return notice('plain', 'alert', this.context.t.takenDown, quote, this.redress(id, this.dismissal(id)));
  }

  private ofOutcome({ id, status, reason }: Appeal): Child {
    const answer = reason && h('p', { dir: 'auto' }, reason);
    const [tone, symbol] =
      status === 'approved' ? (['good', 'done'] as const) : (['plain', 'alert'] as const);
    return notice(tone, symbol, this.context.t.appeals[status], answer, div('choices', this.dismissal(id)));
  }

  private redress(commentId: string | null, dismissal?: Child): Child {
    const { t, standing } = this.context;
    const appeal = this.appealAbout(commentId);
    if (appeal?.status === 'pending') return note('waiting', t.appeals.pending);
    return [
      appeal?.status === 'rejected' && h('p', {}, `${t.appeals.rejected} `, h('bdi', {}, appeal.reason)),
      div(
        'choices',
        standing.isAdmitted && button('button', () => this.appeal(commentId), t.appeal),
        dismissal,
      ),
    ];
  }

  private appealAbout(commentId: string | null): Appeal | undefined {
    return this.context.standing.appeals.find(({ comment_id }) => comment_id === commentId);
  }

  private async appeal(commentId: string | null): Promise<void> {
    const { t, standing, announce } = this.context;
    const appeal = await askToAppeal(this.context, commentId);
    if (!appeal) return;
    standing.appeals = [appeal, ...standing.appeals];
    this.refresh();
    this.element.focus();
    announce(t.appeals.pending);
  }

  private dismissal(id: string): Child {
    const { t, store, root } = this.context;
    const dismiss = () => {
      store.set('dismissed', [id, ...(store.get('dismissed') ?? [])].slice(0, MAX_DISMISSED));
      this.refresh();
      root.querySelector<HTMLElement>('.heading')?.focus();
    };
    return button('button quiet', dismiss, t.dismiss);
  }
}
