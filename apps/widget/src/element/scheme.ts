import { h } from '../dom/h';
import { lineage } from './settings';

/** Light or dark. Many pages are one or the other whatever the reader prefers, so the page's own colours decide. */
export class Scheme {
  /** It inherits the page's text colour, and its transition ends whenever that has changed. */
  readonly probe = h('span', { className: 'probe', ontransitionend: () => this.apply() });

  constructor(
    private readonly host: Element,
    private readonly root: HTMLElement,
  ) {}

  apply(): void {
    const theme = this.host.getAttribute('theme');
    this.root.classList.toggle('dark', theme === 'dark' || (theme !== 'light' && this.isPageDark()));
  }

  private isPageDark(): boolean {
    for (const element of lineage(this.host)) {
      const { backgroundColor, backgroundImage } = getComputedStyle(element);
      const { lightness, opacity } = this.measure(backgroundColor);
      if (opacity > 0.5) return lightness < 0.55;
      if (backgroundImage !== 'none') break;
    }
    return this.measure('currentcolor').lightness > 0.65;
  }

  /** Mixing makes the browser give any colour as `oklab(L a b / alpha)`. */
  private measure(colour: string): { lightness: number; opacity: number } {
    this.probe.style.outlineColor = `color-mix(in oklab, ${colour}, ${colour})`;
    const [lightness = 0, , , opacity = 1] =
      getComputedStyle(this.probe)
        .outlineColor.match(/-?\d[\d.e-]*/g)
        ?.map(Number) ?? [];
    return { lightness, opacity };
  }
}
