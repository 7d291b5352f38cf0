import { z } from 'zod';

export const deadLettered = z.object({
  consumer: z.string(),
  topic: z.string().describe('The event type whose topic held the record.'),
  position: z.string().describe('Where in that topic.'),
  attempts: z.int().min(1),
  intact: z
    .boolean()
    .describe('False when the record had to be cut or mended, so that it cannot be redriven.'),
  // An error message may quote the record.
  personal: z.object({ key: z.string(), value: z.string(), error: z.string() }),
});
