import { ChoiceField, Rule, TextField, TextListField } from '@moderato/http';
import { PRESET_NAMES, type PresetName } from '@moderato/policy';
import { z } from 'zod';
import type { SiteEntity } from './site.entity';

export const SITE_LIMITS = { slug: 63, name: 200, url: 2000 };
export const SLUG: [RegExp, expected: string] = [
  /^[a-z0-9](?:[a-z0-9_-]*[a-z0-9])?$/,
  'lower-case letters and digits, with "-" or "_" between',
];
export const isSiteUrl = (url: string) => /^https?:\/\//i.test(url) && URL.canParse(url);

export class SiteFields {
  @TextField({
    max: SITE_LIMITS.name,
    optional: true,
    example: 'Blog',
    description: 'For a new site, the default is its slug.',
  })
  name?: string | null;

  @Rule('must be an http or https URL', isSiteUrl)
  @TextField({ max: SITE_LIMITS.url, optional: true, example: 'https://blog.example' })
  url?: string | null;
}

export class NewSite extends SiteFields {
  @TextField({ max: SITE_LIMITS.slug, pattern: SLUG, example: 'blog' })
  slug!: string;

  @ChoiceField(PRESET_NAMES, { optional: true })
  preset?: PresetName | null;

  @TextListField({
    maxItems: 100,
    optional: true,
    example: ['moderators@blog.example'],
    description: "Who gets mail about comments: the first policy's `notifications.moderators`.",
  })
  moderators?: string[] | null;
}

export const siteView = z.object({
  slug: z.string(),
  name: z.string(),
  url: z.string().nullable(),
  policy_version: z.int(),
  created_at: z.iso.datetime(),
});

export const createdSiteView = siteView.extend({
  api_key: z.string(),
  akismet_key: z.string(),
  sso_secret: z.string().describe('Signs the tokens of single sign-on.'),
});

export type SiteView = z.infer<typeof siteView>;
export type CreatedSiteView = z.infer<typeof createdSiteView>;

export function viewOfSite({ slug, name, url, policy_version, created_at }: SiteEntity): SiteView {
  return { slug, name, url, policy_version, created_at: created_at.toISOString() };
}
