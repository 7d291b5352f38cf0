import type { DnsblConfig } from '@moderato/policy';
import { FilterFailure, type Filter, type FilterContext, type Finding } from '../chain/filter';
import { behindBreaker } from '../outside/calls';
import { DISABLED, hit, NOT_SET_UP } from '../outside/findings';
import { Blocklist } from './blocklist';
import { reversedAddress } from './query-name';

/** It names no zone, since a paid list has the subscriber's key in its name. */
const REFUSAL = { code: 'address_blocked', detail: 'Your IP address is on a blocklist that this site uses.' };

export function dnsblFilter(config: DnsblConfig, context: FilterContext): Filter {
  if (config.zones.length === 0) return NOT_SET_UP;
  const { outbound, site } = context;
  const lists = config.zones.map((entry) => new Blocklist(entry));

  const answersOf = (list: Blocklist, name: string) =>
    outbound.dnsCache.addressesOf(site.slug, name, () =>
      behindBreaker(context, `dnsbl ${list.zone}`, async () => {
        const answer = await outbound.dns.resolve(name, config.timeout_ms);
        const fault = list.faultIn(answer.addresses);
        if (fault) throw new FilterFailure(fault);
        return answer;
      }),
    );

  const ask = async (list: Blocklist, reversed: string): Promise<{ listing?: string; fault?: string }> => {
    try {
      const codes = list.listingsIn(await answersOf(list, `${reversed}.${list.zone}`));
      return codes.length > 0 ? { listing: `${list.zone} (${codes.sort().join(', ')})` } : {};
    } catch (error) {
      if (error instanceof FilterFailure) return { fault: `${list.zone}: ${error.message}` };
      throw error;
    }
  };

  return {
    isSlow: true,
    async check({ personal }) {
      const reversed = reversedAddress(personal.author.ip);
      if (reversed === undefined) return DISABLED;
      const answers = await Promise.all(lists.map((list) => ask(list, reversed)));
      const listings = answers.flatMap(({ listing }) => listing ?? []);
      if (listings.length > 0)
        return listed(config, `The author's IP address is listed in ${listings.join(' and ')}.`);
      const faults = answers.flatMap(({ fault }) => fault ?? []);
      if (faults.length > 0) throw new FilterFailure(faults.join(' '));
      return { status: 'ham', score: 0, hits: [] };
    },
  };
}

export function listed({ action }: DnsblConfig, detail: string): Finding {
  // A full score would pass the spam threshold, and so do more than hold.
  const score = action === 'hold' ? 0 : 1;
  const asked = { action, ...(action === 'reject' && { refusal: REFUSAL }) };
  return { status: 'spam', score, hits: [{ ...hit('address_listed', score, detail), ...asked }] };
}
