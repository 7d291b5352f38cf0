import { contextOf } from '../discussion/context';
import { Discussion } from '../discussion/discussion';
import { div, fill } from '../dom/h';
import { MemberToken } from '../identity/member-token';
import styles from '../styles/widget.css';
import { Scheme } from './scheme';
import { SETTINGS, settingsOf } from './settings';

// No content security policy blocks a sheet that is made this way.
const sheet = new CSSStyleSheet();
sheet.replaceSync(styles);

/** `<moderato-comments>`: shows a discussion, and starts another whenever the target, language or reader changes. */
export class CommentsElement extends HTMLElement {
  static readonly observedAttributes = [...SETTINGS, 'token', 'theme'];

  readonly #root = div('root');
  readonly #scheme = new Scheme(this, this.#root);
  readonly #member = new MemberToken(() => this.#emit('token-expired'));
  readonly #pageLanguage = new MutationObserver(() => this.#update());
  #shown: { key: string; life: AbortController; discussion?: Discussion } | undefined;

  constructor() {
    super();
    const shadow = this.attachShadow({ mode: 'open' });
    shadow.adoptedStyleSheets = [sheet];
    shadow.append(this.#scheme.probe, this.#root);
    // A token that was set before the script had loaded hides the property.
    if (Object.hasOwn(this, 'token')) {
      const { token } = this;
      Reflect.deleteProperty(this, 'token');
      this.token = token;
    }
  }

  get token(): string | null {
    return this.#member.value ?? null;
  }

  set token(token: string | null | undefined) {
    if (token === this.#member.value) return;
    const isOther = this.#member.set(token?.trim() ? token.trim() : undefined);
    if (isOther || this.#shown?.discussion?.awaitsToken) this.#end();
    this.#update();
  }

  connectedCallback(): void {
    this.#pageLanguage.observe(document.documentElement, { attributeFilter: ['lang'] });
    this.#update();
  }

  disconnectedCallback(): void {
    this.#pageLanguage.disconnect();
    this.#update();
  }

  attributeChangedCallback(name: string, _old: string | null, value: string | null): void {
    if (name === 'token') this.token = value;
    else this.#update();
  }

  /** A moment later, so that several changes in a row, or a move within the page, cause one start at most. */
  #update(): void {
    queueMicrotask(() => {
      if (!this.isConnected) {
        this.#end();
        return;
      }
      this.#scheme.apply();
      const settings = settingsOf(this);
      const key = JSON.stringify(settings ?? null);
      if (key === this.#shown?.key) return;
      this.#end();
      const life = new AbortController();
      const host = { root: this.#root, signal: life.signal, emit: this.#emit.bind(this) };
      this.#shown = {
        key,
        life,
        discussion: settings && new Discussion(contextOf(settings, this.#member, host)),
      };
      if (!settings) console.warn('<moderato-comments> needs site, target-type and target-id.');
    });
  }

  #end(): void {
    this.#shown?.life.abort();
    this.#shown = undefined;
    fill(this.#root);
  }

  #emit(name: string, detail?: object): void {
    this.dispatchEvent(new CustomEvent(`moderato-${name}`, { detail, bubbles: true, composed: true }));
  }
}
