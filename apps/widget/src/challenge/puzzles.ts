import type { Answers, Challenge } from '../api/types';
import type { Context } from '../discussion/context';
import { div, fill, h } from '../dom/h';
import { field, valueOf } from '../forms/fields';
import { solve } from './proof-of-work';

const MAX_ANSWER_LENGTH = 1000;

/** One form's challenge: its nonce and waiting time, the inputs for its puzzles, and its proof of work. */
export class Puzzles {
  readonly element = div('puzzles');
  readyAt = 0;
  proof: Promise<number | undefined> | undefined;
  private challenge: Challenge | null = null;
  private loading: Promise<void> | undefined;
  private answer: HTMLInputElement | undefined;
  private trap: HTMLInputElement | undefined;
  private fields: [name: string, input: HTMLInputElement][] = [];

  constructor(private readonly context: Context) {}

  get nonce(): string | undefined {
    return this.challenge?.nonce;
  }

  /** The first that a person has to answer, if there is one. */
  get firstInput(): HTMLInputElement | undefined {
    return this.answer ?? this.fields[0]?.[1];
  }

  get isTrapped(): boolean {
    return Boolean(this.trap?.value);
  }

  inputOf(plugin: string | undefined): HTMLInputElement | undefined {
    return this.fields.find(([name]) => name === plugin)?.[1] ?? this.firstInput;
  }

  /** Fetches a challenge, unless there is one or the site sets none. */
  async prepare(): Promise<void> {
    if (this.context.standing.rules.challenge) await (this.loading ??= this.fetch());
  }

  renew(): Promise<void> {
    this.discard();
    return (this.loading = this.fetch());
  }

  discard(): void {
    this.loading = undefined;
    this.take(null);
  }

  /** A preview's challenge mostly has the puzzles of the last one, whose answers then stay. */
  take(challenge: Challenge | null): void {
    const isSame = challenge && puzzlesIn(challenge) === puzzlesIn(this.challenge);
    this.challenge = challenge;
    this.readyAt = Date.now() + (challenge?.wait_seconds ?? 0) * 1000;
    if (!isSame) this.draw();
  }

  check(): void {
    for (const input of [this.answer, ...this.fields.map(([, input]) => input)]) {
      if (input) valueOf(input, this.context.t.noAnswer);
    }
  }

  async answers(): Promise<Answers | undefined> {
    if (!this.challenge) return undefined;
    const fields = Object.fromEntries(this.fields.map(([name, { value }]) => [name, value]));
    return {
      nonce: this.nonce,
      answer: this.answer?.value,
      honeypot: this.trap?.value,
      fields,
      proof: await this.proof,
    };
  }

  private async fetch(): Promise<void> {
    try {
      this.take((await this.context.standing.loadRules()).challenge);
    } catch (error) {
      this.loading = undefined;
      throw error;
    }
  }

  private draw(): void {
    const { t, signal } = this.context;
    const { question, honeypot, proof_of_work: work, fields = [] } = this.challenge ?? {};
    const input = () =>
      h('input', { className: 'input', autocomplete: 'off', required: true, maxLength: MAX_ANSWER_LENGTH });
    // The API words its own question in English.
    const sum = /^What is (\d+ \+ \d+)\?$/.exec(question ?? '')?.[1];
    this.answer = question ? Object.assign(input(), sum && { inputMode: 'numeric' }) : undefined;
    this.trap = honeypot ? h('input', { name: honeypot, tabIndex: -1, autocomplete: 'off' }) : undefined;
    this.fields = [];
    fill(
      this.element,
      this.answer && field(sum ? t.sum(sum) : question, this.answer),
      fields.map(({ name, label, image }) => {
        const control = input();
        this.fields.push([name, control]);
        return field(
          label,
          control,
          image?.startsWith('data:image/') && h('img', { src: image, alt: t.puzzleImage }),
        );
      }),
      this.trap && h('div', { className: 'unseen', ariaHidden: 'true' }, this.trap),
    );
    this.proof = work
      ? solve(work, () => !signal.aborted && this.challenge?.proof_of_work?.salt === work.salt)
      : undefined;
  }
}

function puzzlesIn(challenge: Challenge | null): string {
  return JSON.stringify({ ...challenge, nonce: 0, expires_at: 0, wait_seconds: 0 });
}
