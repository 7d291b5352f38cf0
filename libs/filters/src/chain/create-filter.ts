import type { FilterConfig } from '@moderato/policy';
import { akismetFilter } from '../akismet/akismet.filter';
import { campaignsFilter } from '../campaigns/campaigns.filter';
import { classifierFilter } from '../classifier/classifier.filter';
import { defensioFilter } from '../defensio/defensio.filter';
import { dnsblFilter } from '../dnsbl/dnsbl.filter';
import { heuristicsFilter } from '../heuristics/heuristics.filter';
import { linksFilter } from '../links/links.filter';
import { modelFilter } from '../model/model.filter';
import { pluginFilter } from '../plugin/plugin.filter';
import { trustedAuthorsFilter } from '../trusted-authors/trusted-authors.filter';
import { wordsFilter } from '../words/words.filter';
import type { Filter, FilterContext } from './filter';

type Factory<Config> = (config: Config, context: FilterContext) => Filter;

const FACTORIES: { [Config in FilterConfig as Config['use']]: Factory<Config> } = {
  trusted_authors: trustedAuthorsFilter,
  model: modelFilter,
  campaigns: campaignsFilter,
  heuristics: heuristicsFilter,
  links: linksFilter,
  words: wordsFilter,
  akismet: akismetFilter,
  defensio: defensioFilter,
  dnsbl: dnsblFilter,
  http: classifierFilter,
  plugin: pluginFilter,
};

const TURNED_OFF: Filter = { check: () => ({ status: 'disabled', score: 0, hits: [] }) };

export function createFilter(config: FilterConfig, context: FilterContext): Filter {
  if (!config.enabled) return TURNED_OFF;
  try {
    return (FACTORIES[config.use] as Factory<FilterConfig>)(config, context);
  } catch (error) {
    // One filter that cannot be built fails on each comment, and the rest of the chain goes on.
    return { check: () => Promise.reject(error as Error) };
  }
}
