import type { Api } from '../api/api';
import { problemOf } from '../api/failure';
import type { Appeal, Ban, Comment, FormRules, Member } from '../api/types';
import type { Identity } from '../identity/identity';

/** The refusals that no other text would get past. */
const CLOSURES = [
  'comments_closed',
  'unknown_target',
  'origin_not_allowed',
  'sign_in_required',
  'token_expired',
] as const;

/** Until the real ones are known. The server has the last word on each. */
const LENIENT_RULES: FormRules = {
  open: true,
  refusal: null,
  content: { min_length: 1, max_length: Infinity },
  required: ['name'],
  forced_preview: false,
  subscriptions: false,
  challenge: null,
};

/** Who the reader is, and what they may do here. */
export class Standing {
  rules = LENIENT_RULES;
  member: Member | null = null;
  ban: Ban | null = null;
  closure: (typeof CLOSURES)[number] | undefined;
  appeals: Appeal[] = [];
  takenDown: Comment[] = [];
  onChange: () => void = () => undefined;

  constructor(
    private readonly api: Api,
    private readonly identity: Identity,
  ) {}

  get mayWrite(): boolean {
    return !this.closure && !this.ban;
  }

  get isAdmitted(): boolean {
    return !['origin_not_allowed', 'sign_in_required', 'token_expired'].includes(this.closure ?? '');
  }

  /** A closed target still takes reactions and reports. */
  get mayRespond(): boolean {
    return this.isAdmitted && !this.ban;
  }

  async load(): Promise<void> {
    const [{ user, ban }] = await Promise.all([
      this.api.me(),
      // Reading must not depend on it: many people at one address can use up its limit.
      this.loadRules().catch((error: unknown) => this.close(problemOf(error).code)),
    ]);
    this.member = user;
    this.ban = ban;
    if (this.identity.member.value && !user) this.closure = 'token_expired';
  }

  async loadRules(): Promise<FormRules> {
    this.rules = await this.api.form();
    const { refusal } = this.rules;
    if (refusal && !this.close(refusal.code)) this.closure = 'unknown_target';
    return this.rules;
  }

  /** What moderators have done about the reader. */
  async loadRecord(): Promise<void> {
    if (!this.identity.token) return;
    const [appeals, takenDown] = await Promise.all([this.api.appeals(), this.api.takenDown()]);
    this.ban = appeals.ban;
    this.appeals = appeals.items;
    this.takenDown = takenDown.items;
    this.onChange();
  }

  /** A refusal may be the first news of a ban, or of a closing. */
  learnFrom(error: unknown): void {
    const { code, reason = '', until = null } = problemOf(error);
    if (code === 'banned') this.ban = { reason, until };
    else if (!this.close(code)) return;
    this.onChange();
  }

  /** A comment has got through, so whatever stopped the reader has ended. */
  admit(): void {
    if (this.mayWrite) return;
    this.ban = null;
    this.closure = undefined;
    this.onChange();
  }

  private close(code: string | undefined): boolean {
    const closure = CLOSURES.find((one) => one === code);
    this.closure = closure ?? this.closure;
    return closure !== undefined;
  }
}
