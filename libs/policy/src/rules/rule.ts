import { z } from 'zod';
import { messageOfFault } from './expression';

const ruleSchema = z.strictObject({
  name: z.string().regex(/^[\w -]{1,60}$/, 'Expected up to 60 letters, digits, spaces, "_" or "-"'),
  when: z
    .string()
    .min(1)
    .max(2000, { abort: true })
    .superRefine((source, context) => {
      const message = messageOfFault(source);
      if (message !== undefined) context.addIssue({ code: 'custom', message });
    })
    .describe(
      'A CEL expression over `comment`, `author`, `target`, `reports`, `rules`, `detector` and `score`.',
    ),
  action: z.enum(['reject', 'hold', 'spam', 'publish', 'notify']),
  shadow: z.boolean().default(false).describe('Record a match, and do nothing about it.'),
  message: z.string().min(1).max(500).optional().describe('What the author is told after `reject`.'),
});

export const rulesSchema = z
  .array(ruleSchema)
  .max(100)
  .superRefine((rules, context) => {
    rules.forEach(({ name }, at) => {
      if (rules.findIndex((rule) => rule.name === name) === at) return;
      context.addIssue({ code: 'custom', path: [at, 'name'], message: 'An earlier rule has this name' });
    });
  });

export type Rule = z.infer<typeof ruleSchema>;
