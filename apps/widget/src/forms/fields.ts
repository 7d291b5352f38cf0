import { h, type Child } from '../dom/h';

export type Control = HTMLInputElement | HTMLTextAreaElement;

/** What the reader has to put right, in their language. */
export class Mistake extends Error {
  constructor(
    message: string,
    readonly control?: Control,
  ) {
    super(message);
  }
}

export function field(label: Child, control: Control, extra?: Child): HTMLLabelElement {
  return h('label', { className: 'field' }, h('span', {}, label), extra, control);
}

export function choice(label: string, control: HTMLInputElement): HTMLLabelElement {
  return h('label', { className: 'choice' }, control, label);
}

export function emailInput(value = ''): HTMLInputElement {
  return h('input', {
    className: 'input',
    type: 'email',
    autocomplete: 'email',
    maxLength: 254,
    required: true,
    value,
  });
}

/** The trimmed value of a required control. */
export function valueOf(control: Control, ifMissing: string): string {
  const value = control.value.trim();
  if (!value || !control.validity.valid) throw new Mistake(ifMissing, control);
  return value;
}
