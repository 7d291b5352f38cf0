import type { Submission } from '../api/types';
import { avatar } from '../comments/avatar';
import { nameOf } from '../comments/byline';
import type { Context } from '../discussion/context';
import { div, h } from '../dom/h';
import { choice, emailInput, field, valueOf } from '../forms/fields';

const MAX_NAME_LENGTH = 200;

/** Who is writing, and whether they want the replies by mail. An address is asked for only when it is needed. */
export class AuthorFields {
  readonly element: HTMLElement;
  readonly subscription: HTMLElement;
  readonly name: HTMLInputElement;
  readonly email: HTMLInputElement;
  private readonly emailField: HTMLElement;
  private readonly wantsMail = h('input', { type: 'checkbox', onchange: () => this.refresh() });

  constructor(private readonly context: Context) {
    const { t, standing } = context;
    const { member } = standing;
    this.name = h('input', {
      className: 'input',
      autocomplete: 'name',
      required: true,
      maxLength: MAX_NAME_LENGTH,
    });
    this.email = emailInput();
    this.emailField = field(t.email, this.email);
    this.subscription = choice(t.mailReplies, this.wantsMail);
    const isNamed = member && (member.name ?? member.username);
    const signedIn =
      isNamed &&
      div(
        'signed-in',
        avatar(context, isNamed, member.avatar_url),
        t.signedInAs,
        h('bdi', {}, nameOf(member, context)),
      );
    this.element = div('fields', signedIn ? signedIn : field(t.name, this.name), this.emailField);
    this.element.oninput = () =>
      context.store.set('author', { name: this.name.value, email: this.email.value });
  }

  refresh(): void {
    const { standing, store } = this.context;
    const { rules, member } = standing;
    const kept = store.get('author');
    this.name.value ||= kept?.name ?? '';
    this.email.value ||= kept?.email ?? '';
    this.subscription.hidden = !rules.subscriptions;
    this.emailField.hidden =
      !rules.required.includes('email') && !(this.wantsMail.checked && !member?.has_email);
  }

  checked(): Submission['author'] {
    const { t } = this.context;
    return {
      name: this.name.parentElement ? valueOf(this.name, t.steps.name) : undefined,
      email: this.emailField.hidden ? undefined : valueOf(this.email, t.steps.email),
    };
  }

  /** Subscribes to a new comment's replies, if that was asked for, and returns whether it was. */
  async subscribe(commentId: string): Promise<boolean> {
    if (!this.wantsMail.checked) return false;
    const email = this.emailField.hidden ? undefined : this.email.value;
    this.wantsMail.checked = false;
    this.refresh();
    await this.context.api.subscribe(commentId, email);
    return true;
  }
}
