import { z } from 'zod';
import { heuristicsConfig, pluginConfig, trustedAuthorsConfig } from './basic-filters';
import { campaignsConfig, modelConfig } from './learning-filters';
import { akismetConfig, defensioConfig, dnsblConfig, httpConfig } from './outside-filters';
import { linksConfig, wordsConfig } from './text-filters';

export const filterConfigSchema = z.discriminatedUnion('use', [
  trustedAuthorsConfig,
  modelConfig,
  campaignsConfig,
  heuristicsConfig,
  linksConfig,
  wordsConfig,
  akismetConfig,
  defensioConfig,
  dnsblConfig,
  httpConfig,
  pluginConfig,
]);

export type FilterConfig = z.infer<typeof filterConfigSchema>;

/** The address that a filter sends comments and its secret to. */
export function destinationOf(config: FilterConfig): string | undefined {
  if ('base_url' in config) return config.base_url;
  return 'url' in config ? config.url : undefined;
}
