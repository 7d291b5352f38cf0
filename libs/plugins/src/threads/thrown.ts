import { z } from 'zod';

export const thrownSchema = z.object({
  name: z.string(),
  code: z.string(),
  message: z.string(),
  stack: z.string(),
});
export type Thrown = z.infer<typeof thrownSchema>;

const STANDARD_NAME = /^(?:Type|Range|Reference|Syntax|URI|Abort|Timeout)Error$/;
const MAX_FRAME_LENGTH = 300;

/** What can be told of a plugin's error. Its message cannot: it may quote a secret or the comment. */
export function describeThrown({ name, message, stack }: Thrown): { kind: string; at: string | undefined } {
  // A message can have lines that look like frames.
  const messageAt = stack.indexOf(message);
  const lines = messageAt < 0 ? [] : stack.slice(messageAt + message.length).split('\n');
  const frame = lines.find((line) => line.startsWith('    at ') && !line.includes('node:'));
  return {
    kind: STANDARD_NAME.test(name) ? `an error (${name})` : 'an error',
    at: frame?.slice('    at '.length, MAX_FRAME_LENGTH),
  };
}
