import type { Comment } from '../api/types';
import type { Context } from '../discussion/context';
import { button, div, fill, h } from '../dom/h';
import { icon } from '../dom/icons';
import { note, type Tone } from '../dom/notes';
import { popup } from '../dom/popup';
import { Reactions } from '../reactions/reactions';
import { KeptDraft } from '../storage/kept-draft';
import type { ThreadList } from '../threads/thread-list';
import { Composer } from '../writing/composer';
import { Editor } from '../writing/editor';
import { avatar } from './avatar';
import { body } from './body';
import { byline, nameOf } from './byline';
import { menuOf } from './menu';

/** One comment, with the forms that edit it and answer it. */
export class CommentView {
  readonly element: HTMLElement;
  readonly article: HTMLElement;
  private readonly byline = div('byline');
  private readonly body = div('body');
  private readonly state = div('state');
  private readonly feedback = div('feedback');
  private readonly reactions: Reactions;
  private readonly replyButton: HTMLButtonElement;
  private reply: Composer | undefined;
  private editor: Editor | undefined;

  constructor(
    private readonly context: Context,
    readonly list: ThreadList,
    public comment: Comment,
    private readonly answered?: Comment,
  ) {
    const { t } = context;
    const name = nameOf(comment.user, context);
    this.reactions = new Reactions(context, this);
    this.replyButton = button('action', () => this.openReply().focus(), icon('reply'), t.reply);
    const more = h(
      'button',
      { className: 'action more', ariaLabel: t.actions, title: t.actions },
      icon('more'),
    );
    const actions = div(
      'actions',
      this.reactions.element,
      this.replyButton,
      popup(more, 'menu', () => menuOf(context, this)),
    );
    this.article = h(
      'article',
      { className: 'comment', id: `comment-${comment.id}`, tabIndex: -1, ariaLabel: name },
      avatar(context, name, comment.user.avatar_url),
      [this.byline, this.body, this.state, actions, this.feedback],
    );
    this.element = div('entry', this.article);
    this.update(comment);
    if (new KeptDraft(context, `reply ${comment.id}`).value.text) this.openReply();
    if (new KeptDraft(context, `edit ${comment.id}`).value.text) this.openEditor();
  }

  update(comment: Comment): void {
    const { context } = this;
    const { status } = (this.comment = comment);
    fill(this.byline, byline(context, comment, this.answered));
    if (!this.editor) fill(this.body, body(context, comment));
    fill(this.state, (status === 'held' || status === 'pending') && note('waiting', context.t[status]));
    this.refresh();
  }

  refresh(): void {
    this.replyButton.hidden = !this.context.standing.mayWrite || this.comment.status !== 'visible';
    this.reactions.refresh();
    this.reply?.refresh();
  }

  say(tone: Tone, text?: string): void {
    fill(this.feedback, text && note(tone, text));
    if (text && tone !== 'bad') this.context.announce(text);
  }

  highlight(block: ScrollLogicalPosition): void {
    this.context.root.querySelector('.highlighted')?.classList.remove('highlighted');
    this.article.classList.add('highlighted');
    this.article.focus({ preventScroll: true });
    this.article.scrollIntoView({ block });
  }

  openEditor(): Editor {
    this.editor ??= new Editor(this.context, this.comment, (edited) => {
      this.editor = undefined;
      this.update(edited ?? this.comment);
      this.article.focus();
      if (edited) this.list.followUp(edited);
    });
    fill(this.body, this.editor.element);
    return this.editor;
  }

  private openReply(): Composer {
    const close = () => {
      this.reply?.element.remove();
      this.reply = undefined;
      this.replyButton.focus();
    };
    this.reply ??= new Composer(this.context, {
      parent: { comment: this.comment, close, rescue: this.list.around.rescue },
      onPosted: (comment) => this.list.addOwn(comment),
    });
    this.element.append(this.reply.element);
    return this.reply;
  }
}
