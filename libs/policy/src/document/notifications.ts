import { z } from 'zod';

export const notificationsSchema = z.strictObject({
  mail: z
    .enum(['none', 'held', 'all'])
    .default('all')
    .describe('What moderators are mailed about. `all` is held and published comments.'),
  moderators: z
    .array(z.email({ pattern: z.regexes.html5Email }).max(320))
    .max(100)
    .default([])
    .describe("Mailed beside the site's admins and moderators."),
  owner: z.boolean().default(true).describe("Also mail the target's owner."),
  subscriptions: z.boolean().default(true).describe('Whether readers can subscribe to comments.'),
  statements: z.boolean().default(true).describe('Mail members about a take-down, a ban and an appeal.'),
  terms_url: z
    .url({ protocol: /^https?$/, error: 'Expected an http or https URL' })
    .max(2000)
    .nullable()
    .default(null)
    .describe('The terms that a statement of reasons cites.'),
  redress_contact: z
    .string()
    .min(1)
    .max(500)
    .nullable()
    .default(null)
    .describe('Where to complain about a decision: an address, a URL or a sentence.'),
});
