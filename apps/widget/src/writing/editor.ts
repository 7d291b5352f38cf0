import { Failure } from '../api/failure';
import type { Comment } from '../api/types';
import type { Context } from '../discussion/context';
import { button, div } from '../dom/h';
import { Form, submitButton } from '../forms/form';
import { KeptDraft } from '../storage/kept-draft';
import { TextBox } from './text-box';

/** Edits a comment in its place. */
export class Editor {
  readonly element: HTMLElement;
  private readonly text: TextBox;

  constructor(context: Context, { id, content }: Comment, onClose: (edited?: Comment) => void) {
    const { t, api } = context;
    const text = (this.text = new TextBox(context, new KeptDraft(context, `edit ${id}`), {
      label: t.editing,
      initial: content,
    }));
    const close = (edited?: Comment) => {
      text.draft.discard();
      onClose(edited);
    };
    const form = new Form(context, 'composer open', async () => {
      const edited = await text.whileLocked(() => api.edit(id, text.checked()));
      if (!('content' in edited)) throw new Failure(404, { code: 'not_found' });
      close(edited);
    });
    const buttons = div(
      'buttons',
      button('button quiet', () => close(), t.cancel),
      submitButton(t.save),
    );
    form.fill(div('box', text.element, div('details', form.feedback, div('bar', text.hint, buttons))));
    this.element = form.element;
  }

  focus(): void {
    this.text.focus();
  }
}
