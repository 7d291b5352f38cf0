export type Child = Node | string | false | null | undefined | Child[];

type Elements = HTMLElementTagNameMap;

export type Props<Tag extends keyof Elements> = Partial<
  Omit<Elements[Tag], 'innerHTML' | 'outerHTML' | 'style' | 'part'>
>;

/** Makes an element. A string is always text, and each class is also a `::part` for the page to style. */
export function h<Tag extends keyof Elements>(
  tag: Tag,
  props: Props<Tag> = {},
  ...children: Child[]
): Elements[Tag] {
  const element = document.createElement(tag);
  Object.assign(element, props);
  if (element.className) element.setAttribute('part', element.className);
  element.append(...nodesIn(children));
  return element;
}

export function div(className: string, ...children: Child[]): HTMLDivElement {
  return h('div', { className }, children);
}

export function button(className: string, onclick: () => unknown, ...children: Child[]): HTMLButtonElement {
  return h('button', { type: 'button', className, onclick: () => void onclick() }, children);
}

export function fill(parent: Element, ...children: Child[]): void {
  parent.replaceChildren(...nodesIn(children));
}

let ids = 0;

export function newId(): string {
  return `m${++ids}`;
}

function nodesIn(child: Child): (Node | string)[] {
  if (Array.isArray(child)) return child.flatMap(nodesIn);
  return child ? [child] : [];
}
