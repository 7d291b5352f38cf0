import { Outbound } from '@moderato/outbound';
import type { PluginHost } from '@moderato/plugins';
import {
  destinationOf,
  fieldsIn,
  filtersIn,
  PolicyError,
  resolvePolicy,
  sealSecrets,
} from '@moderato/policy';
import { sectionOf, type Policy, type PolicyDocument, type Section } from '@moderato/policy';
import { SecretBox } from '@moderato/secrets';
import type { Environment } from '@moderato/settings';
import type { Fault } from '@moderato/text';
import type { FilterThread } from '../thread/filter-thread';
import { threadedFilters } from '../thread/threaded-filters';
import { createFilter } from './create-filter';
import { FilterFailure, type FilterContext } from './filter';
import type { ChainLink } from './run-chain';

type Use = Pick<FilterContext, 'site' | 'isTest' | 'models' | 'sightings'> & { thread?: FilterThread };

interface Built {
  chain: ChainLink[];
  /** The site's, which filters keep, and which changes without a new version of the policy. */
  url: string | null;
}

/** What this installation gives its filters: the way out to the network, the plugins, the key to secrets. */
export class FilterKit {
  private readonly secrets: SecretBox;
  private readonly outbound: Outbound;
  /** Kept for as long as their policy version is in use. */
  private readonly built = {
    live: new WeakMap<object, Built>(),
    test: new WeakMap<object, Built>(),
  };

  constructor(
    environment: Environment,
    private readonly plugins: PluginHost,
  ) {
    this.secrets = new SecretBox(environment);
    this.outbound = new Outbound(environment);
  }

  chainOf(policy: Policy, targetType: string, use: Use): ChainLink[] {
    const built = use.isTest ? this.built.test : this.built.live;
    const section = (Object.hasOwn(policy.sections, targetType) && policy.sections[targetType]) || policy;
    const known = built.get(section);
    if (known?.url === use.site.url) return known.chain;
    const chain = this.build(sectionOf(policy, targetType), use);
    built.set(section, { chain, url: use.site.url });
    return chain;
  }

  /** A document as it would run here: resolved, checked and sealed. Throws a `PolicyError` if it could not. */
  prepare(site: string, document: PolicyDocument, previous: Policy | undefined): Policy {
    const policy = resolvePolicy(document);
    const faults = this.faultsIn(policy);
    if (faults.length > 0) throw new PolicyError(faults);
    return sealSecrets(policy, { document, previous }, (plain) => this.secrets.seal(site, plain));
  }

  close(): Promise<void> {
    return this.outbound.close();
  }

  private build({ filters, order }: Section, use: Use): ChainLink[] {
    const context = this.contextFor(use);
    const configs = order.flatMap((name) => filters[name] ?? []);
    const threaded = use.thread && threadedFilters(configs, context, use.thread);
    return order.flatMap((name) => {
      const config = filters[name];
      if (!config) return [];
      const filter = threaded?.get(config) ?? createFilter(config, context);
      return [{ name, kind: config.use, filter, stopOn: config.stop_on }];
    });
  }

  private faultsIn(policy: Policy): Fault[] {
    const missing = (pointer: string, what: string) => ({
      pointer: `${pointer}/plugin`,
      detail: `The operator has loaded no plugin of this name with ${what}`,
    });
    const inFilters = filtersIn(policy).flatMap(({ pointer, value: config }) => {
      if (!config.enabled) return [];
      if (config.use === 'plugin')
        return this.plugins.hasFilter(config.plugin) ? [] : [missing(pointer, 'a filter')];
      const destination = destinationOf(config);
      const detail = destination && this.outbound.refusalOf(destination);
      return detail === undefined
        ? []
        : [{ pointer: `${pointer}/${'url' in config ? 'url' : 'base_url'}`, detail }];
    });
    const unknownFields = fieldsIn(policy).filter(({ value }) => !this.plugins.hasField(value.plugin));
    return [...inFilters, ...unknownFields.map(({ pointer }) => missing(pointer, 'a form field'))];
  }

  private contextFor({ site: { slug, url }, ...use }: Use): FilterContext {
    const reveal = (sealed: string) => {
      const plain = this.secrets.open(slug, sealed);
      if (plain === undefined)
        throw new FilterFailure('Its secret was sealed under another MODERATO_SECRET_KEY.');
      return plain;
    };
    return { site: { slug, url }, reveal, outbound: this.outbound, plugins: this.plugins, ...use };
  }
}
