import { fill, h, type Child } from './h';

const GAP = 6;
const STEPS: Record<string, number> = { ArrowDown: 1, ArrowRight: 1, ArrowUp: -1, ArrowLeft: -1 };

/** A button and the choices that it opens. They are in the top layer, where no box of the page's clips them. */
export function popup(opener: HTMLButtonElement, className: string, choices: () => Child): Child {
  const panel = h('div', {
    className: `popup ${className}`,
    popover: 'auto',
    role: 'group',
    ariaLabel: opener.ariaLabel,
  });
  opener.popoverTargetElement = panel;
  opener.onclick = (event) => {
    if (panel.matches(':popover-open')) return;
    event.preventDefault();
    fill(panel, choices());
    panel.showPopover();
    place(panel, opener.getBoundingClientRect());
    panel.querySelector('button')?.focus({ preventScroll: true });
  };
  const close = () => {
    panel.hidePopover();
    opener.focus();
  };
  // Before the choice acts, so that a dialog which it opens gives the focus back to the opener.
  panel.addEventListener('click', close, { capture: true });
  panel.onkeydown = (event) => {
    const step = STEPS[event.key];
    if (event.key === 'Escape' || event.key === 'Tab') close();
    if (!step) return;
    event.preventDefault();
    const buttons = [...panel.querySelectorAll('button')];
    buttons.at((buttons.findIndex((one) => one === event.target) + step) % buttons.length)?.focus();
  };
  return [opener, panel];
}

function place(
  { style, offsetWidth, offsetHeight }: HTMLElement,
  { left, right, top, bottom }: DOMRect,
): void {
  const room = document.documentElement.clientWidth - offsetWidth - GAP;
  const fitsBelow = bottom + GAP + offsetHeight < innerHeight || top < offsetHeight;
  style.left = `${scrollX + Math.max(GAP, Math.min(room, left < innerWidth / 2 ? left : right - offsetWidth))}px`;
  style.top = `${scrollY + (fitsBelow ? bottom + GAP : top - GAP - offsetHeight)}px`;
}
