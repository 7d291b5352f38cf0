import { PluginHost } from '@moderato/plugins';
import type { FormSettings } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import type { TargetKey } from '../targets/target';
import type { Challenge } from './form-views';
import { canBePreviewed, derive, expiryOf, newNonce, type Nonce } from './nonce';
import { NonceKey } from './nonce-key';
import { puzzleOf } from './proof-of-work';
import { questionOf } from './question';
import { SpentNonces } from './spent-nonces';
import { needsNonce, secondsToWait } from './steps';

/** Hands out nonces with their puzzles, and stores nothing. */
@Injectable()
export class Challenges {
  constructor(
    private readonly key: NonceKey,
    private readonly spent: SpentNonces,
    private readonly plugins: PluginHost,
  ) {}

  async forForm(form: FormSettings, target: TargetKey): Promise<Challenge | null> {
    return needsNonce(form) ? this.challengeOf(newNonce(Date.now()), form, target) : null;
  }

  /** Goes on with the nonce in `token` if it can, so that the answers given and the time waited still count. */
  async forPreview(form: FormSettings, target: TargetKey, token?: string | null): Promise<Challenge | null> {
    if (!form.forced_preview) return null;
    const now = Date.now();
    const earlier = this.key.read(token, target);
    const goesOn = earlier && canBePreviewed(earlier, now) && !(await this.spent.has(earlier));
    return this.challengeOf({ ...(goesOn ? earlier : newNonce(now)), previewedAt: now }, form, target);
  }

  private async challengeOf(nonce: Nonce, form: FormSettings, target: TargetKey): Promise<Challenge> {
    const secret = this.key.secretOf(nonce);
    const fields = await Promise.all(form.fields.map((use) => this.draw(use, secret)));
    const leftOut = fields.flatMap((field, at) => (field ? [] : [at]));
    return {
      nonce: this.key.sign({ ...nonce, leftOut }, target),
      expires_at: new Date(expiryOf(nonce)).toISOString(),
      wait_seconds: secondsToWait(form, nonce, Date.now()),
      question: form.question && questionOf(form.question, secret).text,
      // Inviting to a bot, and unlike the names that browsers fill in for people.
      honeypot: form.honeypot ? `subject_${derive(secret, 'honeypot').toString('hex', 0, 4)}` : null,
      proof_of_work: form.proof_of_work > 0 ? await puzzleOf(form.proof_of_work, secret) : null,
      fields: fields.filter((field) => field !== undefined),
    };
  }

  /** Undefined if the plugin fails, which its host logs. */
  private draw(use: FormSettings['fields'][number], secret: string) {
    return this.plugins.renderField(use, secret).then(
      ({ label, image }) => ({ name: use.plugin, label, image: image ?? null }),
      () => undefined,
    );
  }
}
