/** Once the cursor's card is drawn, scrolls to it and gives it the focus, so that a screen reader follows too. */
export function revealCursor(): void {
  requestAnimationFrame(() => {
    const card = document.querySelector<HTMLElement>('article[aria-current=true]');
    if (!card || document.querySelector('[aria-modal=true]')) return;
    card.focus({ preventScroll: true });
    card.scrollIntoView({ block: 'nearest' });
  });
}
