import type { FilterConfig } from '@moderato/policy';
import { campaignsFilter } from '../campaigns/campaigns.filter';
import type { Filter, FilterContext } from '../chain/filter';
import { heuristicsFilter } from '../heuristics/heuristics.filter';
import { linksFilter } from '../links/links.filter';
import { modelFilter } from '../model/model.filter';
import { NOT_SET_UP } from '../outside/findings';
import { trustedAuthorsFilter } from '../trusted-authors/trusted-authors.filter';
import { wordsFilter } from '../words/words.filter';

/** No network, no plugins and no secrets: what is built from this can call nobody. */
type LocalContext = Pick<FilterContext, 'site' | 'models' | 'sightings'>;

/** The filter, or `undefined` if it would have to ask an outside service or a plugin. */
export function localFilter(config: FilterConfig, context: LocalContext): Filter | undefined {
  if (!config.enabled) return NOT_SET_UP;
  switch (config.use) {
    case 'trusted_authors':
      return trustedAuthorsFilter(config);
    case 'model':
      return modelFilter(config, context);
    case 'campaigns':
      return campaignsFilter(config, { ...context, isTest: false });
    case 'heuristics':
      return heuristicsFilter(config);
    case 'links':
      return linksFilter(config);
    case 'words':
      return wordsFilter(config);
    case 'akismet':
    case 'defensio':
      return config.key === null ? NOT_SET_UP : undefined;
    case 'dnsbl':
      return config.zones.length === 0 ? NOT_SET_UP : undefined;
    case 'http':
    case 'plugin':
      return undefined;
  }
}
