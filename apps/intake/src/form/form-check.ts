import { PluginHost } from '@moderato/plugins';
import type { FormSettings } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import type { Draft } from '../comments/comment';
import type { FormAnswers } from './form.dto';
import { derive, type Nonce } from './nonce';
import { NonceKey } from './nonce-key';
import { retry } from './retry';
import { SpentNonces } from './spent-nonces';
import { checkAnswers, checkNonce, needsNonce } from './steps';

/** Holds a visitor to the form's challenge. */
@Injectable()
export class FormCheck {
  constructor(
    private readonly key: NonceKey,
    private readonly spent: SpentNonces,
    private readonly plugins: PluginHost,
  ) {}

  /** Throws the first step that fails. Returns the plugins whose field could not be checked. */
  async pass(form: FormSettings, draft: Draft, answers: FormAnswers): Promise<string[]> {
    if (!needsNonce(form)) return [];
    const nonce = this.key.read(answers.nonce, draft);
    if (!nonce) throw retry(form.forced_preview && !answers.nonce ? 'preview' : 'nonce');
    checkNonce(form, nonce, draft.created_at.getTime());

    const secret = this.key.secretOf(nonce);
    if (!(await this.spent.spend(nonce, spenderOf(draft, secret)))) throw retry('nonce');
    checkAnswers(form, secret, answers);
    return this.checkFields(form, nonce, new Map(Object.entries(answers.fields ?? {})));
  }

  private async checkFields(
    form: FormSettings,
    nonce: Nonce,
    answers: Map<string, string>,
  ): Promise<string[]> {
    const secret = this.key.secretOf(nonce);
    const results = await Promise.all(
      form.fields.map(async (use, at) => {
        if (nonce.leftOut.includes(at)) return undefined;
        return this.plugins.verifyField(use, secret, answers.get(use.plugin) ?? '').catch(() => undefined);
      }),
    );
    const namesWith = (result: boolean | undefined) =>
      form.fields.filter((_use, at) => results[at] === result).map(({ plugin }) => plugin);
    const [field] = namesWith(false);
    if (field !== undefined) throw retry('field', { field });
    return namesWith(undefined);
  }
}

/** The same only for the retries of one request: they have the same answers, and store one comment at most. */
function spenderOf({ id, idempotency_key, newcomer_key, request_hash }: Draft, secret: string): string {
  const request = request_hash === null ? id : `${request_hash} ${String(newcomer_key ?? idempotency_key)}`;
  return derive(secret, `spender ${request}`).toString('base64url');
}
