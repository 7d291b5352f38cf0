import { Problem } from '@moderato/http';

const ADVICE = {
  name: 'Give your name.',
  email: 'Give a valid e-mail address.',
  duplicate: 'This comment has been posted already.',
  preview: 'Preview the comment before you send it.',
  nonce: 'This form has expired or has been used. Load it again.',
  min_time: 'That was too quick. Wait a moment, and send it again.',
  proof_of_work: 'The proof of work is missing or wrong. Load the form again.',
  question: 'The answer to the question is wrong. Load the form again.',
  field: 'The answer in one of the fields is wrong. Load the form again.',
};

export const STEPS = Object.keys(ADVICE);

/** A step of the form that failed, and that the author can put right. */
export function retry(step: keyof typeof ADVICE, members: Record<string, unknown> = {}): Problem {
  return new Problem(422, 'retry', ADVICE[step], { members: { step, ...members } });
}
