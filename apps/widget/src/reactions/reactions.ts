import type { Comment, ReactionType } from '../api/types';
import type { CommentView } from '../comments/comment-view';
import type { Context } from '../discussion/context';
import { button, div, fill, h } from '../dom/h';
import { icon } from '../dom/icons';
import { popup } from '../dom/popup';
import { explain } from '../language/explain';

/** `like` has a button of its own, since its emoji would be that of `thumbs_up`. */
const EMOJI = {
  heart: '❤️',
  smile: '😊️',
  laugh: '😂️',
  thumbs_up: '👍️',
  thumbs_down: '👎️',
  sad: '😢️',
  angry: '😠️',
};
const OTHERS = Object.keys(EMOJI) as (keyof typeof EMOJI)[];

type Tally = Pick<Comment, 'reactions' | 'my_reaction'>;

/** A comment's reactions. A choice shows at once, and is taken back if the server refuses it. */
export class Reactions {
  readonly element = div('reactions');
  private readonly chips = new Map<ReactionType, HTMLButtonElement>();
  private readonly opener: HTMLButtonElement;
  /** The reader's last choice, until the server has answered it. */
  private wish: { type: ReactionType | null } | undefined;
  private queue = Promise.resolve();

  constructor(
    private readonly context: Context,
    private readonly view: CommentView,
  ) {
    const { t } = context;
    for (const type of ['like', ...OTHERS] as const)
      this.chips.set(
        type,
        button('reaction', () => this.toggle(type)),
      );
    this.opener = h('button', { className: 'action', ariaLabel: t.react, title: t.react }, icon('react'));
    const choices = () =>
      OTHERS.map((type) =>
        this.describe(
          button('emoji', () => this.toggle(type), EMOJI[type]),
          type,
        ),
      );
    fill(this.element, [...this.chips.values()], popup(this.opener, 'picker', choices));
  }

  refresh(): void {
    const mayReact = this.context.standing.mayRespond;
    const { reactions } = this.tally();
    this.element.hidden = this.view.comment.status !== 'visible';
    this.opener.hidden = !mayReact;
    for (const [type, chip] of this.chips) {
      const count = reactions[type] ?? 0;
      const isHidden = count === 0 && !(type === 'like' && mayReact);
      if (isHidden && chip.matches(':focus')) this.opener.focus();
      chip.hidden = isHidden;
      if (isHidden) continue;
      fill(chip, type === 'like' ? icon('like') : EMOJI[type], count > 0 && h('span', {}, String(count)));
      this.describe(chip, type, count);
    }
  }

  private describe(element: HTMLButtonElement, type: ReactionType, count = 0): HTMLButtonElement {
    const title = this.context.t.reactions[type];
    const ariaPressed = String(this.tally().my_reaction === type);
    return Object.assign(element, {
      title,
      ariaPressed,
      ariaLabel: count > 0 ? `${title}: ${count}` : title,
    });
  }

  private tally(): Tally {
    const { reactions: counts, my_reaction: had } = this.view.comment;
    if (!this.wish) return this.view.comment;
    const { type } = this.wish;
    const reactions = { ...counts };
    if (had) reactions[had] = (reactions[had] ?? 1) - 1;
    if (type) reactions[type] = (reactions[type] ?? 0) + 1;
    return { reactions, my_reaction: type };
  }

  /** Requests take turns, so that the last click is the one that stays. */
  private toggle(type: ReactionType): void {
    const { context, view } = this;
    const wish = (this.wish = { type: this.tally().my_reaction === type ? null : type });
    view.say('plain');
    this.refresh();
    this.queue = this.queue.then(async () => {
      if (wish !== this.wish) return;
      try {
        if (wish.type !== view.comment.my_reaction) {
          const { reactions, my_reaction } = await context.api.react(view.comment.id, wish.type);
          view.comment = { ...view.comment, reactions, my_reaction };
        }
      } catch (error) {
        view.say('bad', explain(error, context));
        context.standing.learnFrom(error);
      }
      if (wish === this.wish) this.wish = undefined;
      this.refresh();
    });
  }
}
