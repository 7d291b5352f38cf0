import type { Author } from '@moderato/events';
import type { FormSettings } from '@moderato/policy';
import { isEmail } from 'class-validator';
import type { FormAnswers } from './form.dto';
import { expiryOf, type Nonce } from './nonce';
import { solutionOf } from './proof-of-work';
import { isAnswerTo, questionOf } from './question';
import { retry } from './retry';

export function needsNonce(form: FormSettings): boolean {
  const { forced_preview, question, honeypot, min_seconds, proof_of_work, fields } = form;
  return (
    forced_preview ||
    question !== null ||
    honeypot ||
    min_seconds > 0 ||
    proof_of_work > 0 ||
    fields.length > 0
  );
}

export function secondsToWait({ min_seconds }: FormSettings, { openedAt }: Nonce, now: number): number {
  // Another instance's clock may be ahead of ours.
  return Math.max(0, min_seconds - Math.floor(Math.max(0, now - openedAt) / 1000));
}

export function checkAuthor(form: FormSettings, { name, email }: Author): void {
  if (form.require_name && name === null) throw retry('name');
  if (form.require_email && !isEmail(email)) throw retry('email');
}

/** The steps that tell a guesser nothing, and so leave the nonce good. */
export function checkNonce(form: FormSettings, nonce: Nonce, now: number): void {
  if (now >= expiryOf(nonce)) throw retry('nonce');
  if (form.forced_preview && nonce.previewedAt === null) throw retry('preview');
  const wait = secondsToWait(form, nonce, now);
  if (wait > 0) throw retry('min_time', { wait_seconds: wait });
}

/** Only for a nonce that has just been spent, so that each allows one guess. */
export function checkAnswers(form: FormSettings, secret: string, answers: FormAnswers): void {
  const { question, proof_of_work: hashes } = form;
  // The answer to a spent nonce: a bot learns nothing, and a person is told to try again.
  if (form.honeypot && answers.honeypot) throw retry('nonce');
  if (hashes > 0 && answers.proof !== solutionOf(hashes, secret)) throw retry('proof_of_work');
  if (question && !isAnswerTo(questionOf(question, secret), answers.answer ?? '')) throw retry('question');
}
