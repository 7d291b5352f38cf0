import { z } from 'zod';
import { createdSiteView, isSiteUrl, SITE_LIMITS, SLUG } from '../registry/site.dto';

const MAX_SITES = 1000;

const document = z.record(z.string(), z.unknown(), 'Expected keys and values, such as "preset: balanced"');

const declaration = z.strictObject({
  slug: z.string().max(SITE_LIMITS.slug).regex(SLUG[0], `Expected ${SLUG[1]}`),
  name: z.string().trim().min(1).max(SITE_LIMITS.name).optional(),
  url: z
    .string()
    .max(SITE_LIMITS.url)
    .refine(isSiteUrl, 'Expected an http or https URL')
    .nullable()
    .optional(),
  policy: document.optional(),
});

export const declarations = z.strictObject({
  sites: z
    .array(declaration)
    .max(MAX_SITES)
    .superRefine((sites, context) => {
      sites.forEach(({ slug }, at) => {
        if (sites.findIndex((first) => first.slug === slug) === at) return;
        context.addIssue({
          code: 'custom',
          path: [at, 'slug'],
          message: `The site "${slug}" is declared twice`,
        });
      });
    })
    .describe('What one leaves out stays as it is.'),
  dry_run: z.boolean().default(false),
});

const state = z.object({ name: z.string(), url: z.string().nullable(), policy: document });

const outcome = z.object({
  slug: z.string(),
  change: z.enum(['created', 'updated', 'unchanged']),
  before: state.nullable(),
  after: state.describe('With `[secret]` for each secret, as in `before`.'),
  changed_secrets: z
    .array(z.string())
    .describe('Pointers into the policy, to those that are new or different.'),
  keys: createdSiteView
    .pick({ api_key: true, akismet_key: true, sso_secret: true })
    .optional()
    .describe('Of a site that has just been created. They are not shown again.'),
});

export const appliedView = z.object({
  dry_run: z.boolean(),
  sites: z.array(outcome),
  undeclared: z.array(z.string()).describe("The instance's other sites, which are left alone."),
});

export type Declaration = z.infer<typeof declaration>;
export type SiteState = z.infer<typeof state>;
export type Outcome = z.infer<typeof outcome>;
export type AppliedView = z.infer<typeof appliedView>;
