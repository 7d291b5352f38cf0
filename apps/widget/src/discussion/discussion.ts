import { Notices } from '../appeals/notices';
import { button, div, fill, h } from '../dom/h';
import { notice } from '../dom/notes';
import { ThreadList } from '../threads/thread-list';
import { Composer } from '../writing/composer';
import type { Context } from './context';
import { Header } from './header';
import { revealLinked } from './linked-comment';

const CLOCK_MS = 30_000;
const SKELETON_ROWS = 3;

/** One target's comments, with all that a reader can do there. */
export class Discussion {
  private readonly element = div('discussion');

  constructor(private readonly context: Context) {
    const { root, locale, liveRegion, signal } = context;
    root.lang = locale;
    fill(root, this.element, liveRegion);
    const clock = setInterval(() => this.tick(), CLOCK_MS);
    signal.addEventListener('abort', () => clearInterval(clock));
    void this.load();
  }

  get awaitsToken(): boolean {
    return this.context.standing.closure === 'token_expired';
  }

  private async load(): Promise<void> {
    const { t, standing, api, settings } = this.context;
    const rows = Array.from({ length: SKELETON_ROWS }, () => div('skeleton'));
    fill(this.element, h('div', { role: 'img', ariaLabel: t.loading }, rows));
    try {
      const [page, counts] = await Promise.all([
        api.threads(settings.order, 1, settings.pageSize),
        api.count(),
        standing.load(),
      ]);
      if (!this.context.signal.aborted) this.show(page, counts.items[0]?.count ?? 0);
    } catch (error) {
      this.showFailure(error);
    }
  }

  private show(firstPage: Parameters<ThreadList['show']>[0], count: number): void {
    const { context } = this;
    const { standing, signal } = context;
    const list = new ThreadList(context, {
      onChange: () => void header.recount(),
      rescue: (text, why) => composer.takeOver(text, why),
    });
    const header = new Header(context, list, count);
    const composer = new Composer(context, { onPosted: (comment) => list.addOwn(comment) });
    const notices = new Notices(context, () => void list.reload());
    standing.onChange = () => {
      for (const part of [notices, composer, header, list]) part.refresh();
    };
    list.show(firstPage);
    standing.onChange();
    fill(this.element, header.element, notices.element, composer.element, header.orders, list.element);

    standing.loadRecord().catch(() => undefined);
    const reveal = () => void revealLinked(context, list);
    addEventListener('hashchange', reveal, { signal });
    reveal();
  }

  private showFailure(error: unknown): void {
    const { t, settings } = this.context;
    // A browser hides from us that it was the origin, so whoever sets the page up gets the likely causes.
    console.warn(
      `<moderato-comments>: ${String(error)}. Is there a site "${settings.site}" at ${settings.server}, ` +
        `with ${location.origin} in its browser.origins?`,
    );
    const retry = async () => {
      await this.load();
      this.element.querySelector<HTMLElement>('.heading, button')?.focus();
    };
    fill(
      this.element,
      h('div', { role: 'alert' }, notice('plain', 'alert', t.notLoaded, button('button', retry, t.tryAgain))),
    );
  }

  private tick(): void {
    for (const time of this.element.querySelectorAll('time'))
      time.textContent = this.context.times.ago(time.dateTime);
  }
}
