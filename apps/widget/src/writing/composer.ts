import { Failure, problemOf } from '../api/failure';
import type { Comment } from '../api/types';
import { Puzzles } from '../challenge/puzzles';
import { nameOf } from '../comments/byline';
import type { CommentView } from '../comments/comment-view';
import type { Context } from '../discussion/context';
import { button, div } from '../dom/h';
import { Mistake } from '../forms/fields';
import { Form, submitButton } from '../forms/form';
import { explain } from '../language/explain';
import { KeptDraft } from '../storage/kept-draft';
import { AuthorFields } from './author-fields';
import { Delivery } from './delivery';
import { TextBox } from './text-box';

interface Purpose {
  /** For a reply. */
  parent?: { comment: Comment; close: () => void; rescue: (text: string, why: string) => void };
  onPosted: (comment: Comment) => CommentView;
}

/** The form for a new comment or a reply. It is one line until the reader starts on it. */
export class Composer {
  readonly element: HTMLElement;
  private readonly form: Form;
  private readonly text: TextBox;
  private readonly author: AuthorFields;
  private readonly puzzles: Puzzles;
  private readonly delivery: Delivery;
  private readonly toggle = button('button', () => this.form.run(() => this.togglePreview()));
  private readonly submit = submitButton('');

  constructor(
    private readonly context: Context,
    private readonly purpose: Purpose,
  ) {
    const { t } = context;
    const { parent } = purpose;
    const draft = new KeptDraft(context, parent ? `reply ${parent.comment.id}` : 'new');
    const words = parent
      ? { label: t.replyTo(nameOf(parent.comment.user, context)) }
      : { label: t.write, placeholder: t.writeHint };
    const form = (this.form = new Form(context, 'composer', () => this.onSubmit()));
    const text = (this.text = new TextBox(context, draft, words));
    const author = (this.author = new AuthorFields(context));
    this.puzzles = new Puzzles(context);
    this.delivery = new Delivery(context, form, text, this.puzzles);
    this.element = form.element;

    const buttons = div(
      'buttons',
      parent && button('button quiet', () => this.reset(), t.cancel),
      this.toggle,
      this.submit,
    );
    const details = [
      author.element,
      this.puzzles.element,
      author.subscription,
      form.feedback,
      div('bar', text.hint, buttons),
    ];
    form.fill(div('box', text.element, div('details', details)));
    text.input.onfocus = () => this.open();
    if (draft.value.text) this.open();
    this.refresh();
  }

  /** Where nothing can be posted any more, a draft stays in sight, to be copied or sent later. */
  refresh(): void {
    const { t, standing } = this.context;
    this.element.hidden = !standing.mayWrite && !this.text.input.value;
    this.author.refresh();
    this.toggle.hidden = this.needsPreview();
    this.toggle.textContent = this.text.isPreviewing ? t.keepWriting : t.preview;
    this.submit.textContent = this.needsPreview() ? t.preview : this.purpose.parent ? t.postReply : t.post;
  }

  focus(): void {
    this.text.focus();
  }

  takeOver(text: string, why: string): void {
    this.text.set([this.text.input.value, text].filter(Boolean).join('\n\n'));
    this.showText();
    this.focus();
    this.form.say('bad', why);
  }

  private open(): void {
    this.element.classList.add('open');
    this.author.refresh();
    // Sending asks again, and then says what is wrong.
    this.puzzles.prepare().catch(() => undefined);
  }

  private needsPreview(): boolean {
    return this.context.standing.rules.forced_preview && !this.text.isPreviewing;
  }

  private showText(html?: string): void {
    this.text.show(html);
    this.refresh();
  }

  private async togglePreview(): Promise<void> {
    const { api, t } = this.context;
    if (this.text.isPreviewing) this.showText();
    else {
      const content = this.text.checked();
      await this.puzzles.prepare();
      const { nonce } = this.puzzles;
      const { content_html, challenge } = await this.text.whileLocked(() => api.preview(content, { nonce }));
      if (challenge) this.puzzles.take(challenge);
      this.showText(content_html);
      this.form.say('plain', t.previewed);
    }
    this.focus();
  }

  private async onSubmit(): Promise<void> {
    if (this.needsPreview()) return this.togglePreview();
    const { t, standing } = this.context;
    const comment = {
      parent_id: this.purpose.parent?.comment.id,
      content: this.text.checked(),
      author: this.author.checked(),
    };
    const posted = await this.delivery.send(comment).catch((error: unknown) => this.onRefused(error));
    if (!posted) return;
    if (!('content' in posted)) throw new Failure(404, { code: 'not_found' });
    this.reset();
    standing.admit();
    const view = this.purpose.onPosted(posted);
    try {
      if (await this.author.subscribe(posted.id)) view.say('good', t.confirmByMail);
    } catch (error) {
      view.say(
        'bad',
        `${t.notSubscribed} ${problemOf(error).code === 'validation_failed' ? t.steps.email : explain(error, this.context)}`,
      );
    }
  }

  private onRefused(error: unknown): undefined {
    const { author, puzzles, text, context, purpose } = this;
    const { code, step, field, comment_id } = problemOf(error);
    if (code === 'unknown_parent') {
      const { value } = text.input;
      this.reset();
      purpose.parent?.rescue(value, context.t.parentGone);
      return undefined;
    }
    if (!step && !comment_id) throw error;
    // The text has to change, or a new nonce needs a new preview.
    if (step !== 'name' && step !== 'email') text.show();
    this.refresh();
    const controls = {
      name: author.name,
      email: author.email,
      question: puzzles.firstInput,
      field: puzzles.inputOf(field),
    };
    const control = Object.entries(controls).find(([name]) => name === step)?.[1];
    throw code === 'banned' ? error : new Mistake(explain(error, context), control ?? text.input);
  }

  private reset(): void {
    this.text.set('');
    this.text.draft.discard();
    this.puzzles.discard();
    this.element.classList.remove('open');
    this.showText();
    this.purpose.parent?.close();
  }
}
