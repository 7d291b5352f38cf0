import { entriesOf, listedDomain, MAX_HOST_LENGTH, type List } from '@moderato/text';
import { sharedByContent } from '../words/shared-by-content';
import { hostsOf } from './hosts-of';

const BYTES_PER_DOMAIN = 80;

type Standing = 'blocked' | 'allowed';

class DomainLists {
  private readonly standings = new Map<string | undefined, Standing>();

  constructor(blocked: List, allowed: List) {
    for (const entry of entriesOf(allowed)) this.standings.set(listedDomain(entry), 'allowed');
    for (const entry of entriesOf(blocked)) this.standings.set(listedDomain(entry), 'blocked');
  }

  get byteLength(): number {
    return this.standings.size * BYTES_PER_DOMAIN;
  }

  /** Blocked if it can lead to a blocked domain, and allowed only if it can lead nowhere but to allowed ones. */
  standingOf(address: string): Standing | undefined {
    const standings = this.entriesFor(address).map((entry) => this.standings.get(entry ?? ''));
    if (standings.includes('blocked')) return 'blocked';
    return standings.length > 0 && standings.every((standing) => standing === 'allowed')
      ? 'allowed'
      : undefined;
  }

  /** Blocked as a domain. Blocking all of `.zip` says nothing about "photos.zip". */
  blocksByName(name: string): boolean {
    return this.entriesFor(name).some(
      (entry) => entry?.includes('.') && this.standings.get(entry) === 'blocked',
    );
  }

  private entriesFor(address: string): (string | undefined)[] {
    return this.standings.size === 0 ? [] : hostsOf(address).map((host) => this.closestEntry(host));
  }

  private closestEntry(host: string): string | undefined {
    for (let domain = host.slice(-MAX_HOST_LENGTH - 1); ; domain = domain.slice(domain.indexOf('.') + 1)) {
      if (this.standings.has(domain)) return domain;
      if (!domain.includes('.')) return undefined;
    }
  }
}

export const domainListsFor = sharedByContent(
  (blocked: List, allowed: List) => new DomainLists(blocked, allowed),
);
