import { z } from 'zod';
import { everyFilter, secret, timeoutMs } from './every-filter';

export const heuristicsConfig = z.strictObject({
  ...everyFilter('heuristics'),
  keywords: z.array(z.string().trim().min(1).max(100)).max(1000).default([]),
});

export const trustedAuthorsConfig = z.strictObject({
  ...everyFilter('trusted_authors'),
  trust: z
    .enum(['none', 'signed_in', 'all'])
    .default('signed_in')
    .describe('A trusted author ends the chain.'),
  untrusted_score: z.number().min(0).max(1).default(0).describe('The score for everyone else.'),
});

export const pluginUse = {
  plugin: z.string().min(1).max(60).describe('The name of a plugin that the operator has loaded.'),
  options: z.record(z.string(), z.unknown()).default({}).describe('Handed to the plugin.'),
  timeout_ms: timeoutMs(1000),
};

export const pluginConfig = z.strictObject({
  ...everyFilter('plugin'),
  ...pluginUse,
  secrets: z.record(z.string().max(60), secret).default({}),
});

export type HeuristicsConfig = z.infer<typeof heuristicsConfig>;
export type TrustedAuthorsConfig = z.infer<typeof trustedAuthorsConfig>;
export type PluginConfig = z.infer<typeof pluginConfig>;
