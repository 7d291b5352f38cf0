import type { FormSettings } from '@moderato/policy';
import { derive } from './nonce';

interface Question {
  text: string;
  answers: string[];
}

export function questionOf(setting: NonNullable<FormSettings['question']>, secret: string): Question {
  if (setting !== 'arithmetic') return setting;
  const bytes = derive(secret, 'question');
  const [first, second] = [10 + (bytes.readUInt32BE(0) % 80), 1 + (bytes.readUInt32BE(4) % 9)];
  return { text: `What is ${first} + ${second}?`, answers: [String(first + second)] };
}

export function isAnswerTo({ answers }: Question, answer: string): boolean {
  return answers.map(essenceOf).includes(essenceOf(answer));
}

/** Without case, accents, spaces and punctuation, unless that would leave nothing. */
function essenceOf(answer: string): string {
  const plain = answer.normalize('NFKD').toUpperCase();
  return plain.replace(/[\p{M}\p{P}\p{Cf}\s]/gu, '') || plain.trim();
}
