import { z } from 'zod';
import { everyFilter } from './every-filter';

export const modelConfig = z.strictObject(everyFilter('model', { isDetector: true }));

export const MAX_CAMPAIGN_SIZE = 20;
const campaignSize = z.int().min(2).max(MAX_CAMPAIGN_SIZE);

export const campaignsConfig = z.strictObject({
  ...everyFilter('campaigns'),
  window_hours: z.int().min(1).max(168).default(24),
  text_copies: campaignSize
    .default(4)
    .describe('Nearly equal texts, each from another author or to another target.'),
  link_authors: campaignSize.default(5).describe('Authors who link to one domain.'),
  allowed_domains: z.array(z.string().min(1).max(253)).max(100).default([]),
  action: z.enum(['hold', 'spam']).default('hold'),
  share: z.boolean().default(false).describe('Count comments together with the other sites that share.'),
});

export type CampaignsConfig = z.infer<typeof campaignsConfig>;
