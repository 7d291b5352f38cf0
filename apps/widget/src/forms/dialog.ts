import type { Context } from '../discussion/context';
import { button, div, h, newId, type Child } from '../dom/h';
import { Form, submitButton } from './form';

interface Question {
  title: string;
  intro: string;
  fields?: Child;
  confirm: string;
  tone?: 'danger';
  /** If it throws, the dialog stays open and says why. */
  act: () => Promise<unknown>;
}

/** A modal form. Resolves once it has closed, with whether it was carried out. */
export function ask(
  context: Context,
  { title, intro, fields, confirm, tone, act }: Question,
): Promise<boolean> {
  return new Promise((resolve) => {
    const dialog = h('dialog', { className: 'dialog' });
    const form = new Form(context, 'dialog-form', async () => {
      await act();
      dialog.close('done');
    });
    const heading = h('h2', { id: newId() }, title);
    const description = h('p', { id: newId(), className: 'hint' }, intro);
    const cancel = button('button', () => dialog.close(), context.t.cancel);
    form.fill(
      heading,
      description,
      fields,
      form.feedback,
      div('buttons', cancel, submitButton(confirm, tone)),
    );
    dialog.setAttribute('aria-labelledby', heading.id);
    dialog.setAttribute('aria-describedby', description.id);
    dialog.onclose = () => {
      dialog.remove();
      resolve(dialog.returnValue === 'done');
    };
    dialog.append(form.element);
    context.root.append(dialog);
    dialog.showModal();
  });
}
