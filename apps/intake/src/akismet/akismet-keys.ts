import { FreshCache } from '@moderato/concurrency';
import { Coordination } from '@moderato/coordination';
import { networkOf } from '@moderato/http';
import { Environment } from '@moderato/settings';
import { hashKey, SiteDirectory, type Site } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import type { IncomingHttpHeaders } from 'node:http';
import { failure, notNow, type Answer } from './protocol/answers';
import type { Fields } from './protocol/fields';

const KEY = /^[\da-f]{12}$/;
const WRONG_KEYS_PER_MINUTE = 20;
const INVALID = failure('invalid', "The key is not a site's akismet_key, or has been revoked.");

/** `key` wins even when it is empty: WordPress sends a candidate as `key`, beside the stored one as `api_key`. */
export function keyIn(field: Fields, headers: IncomingHttpHeaders): string {
  const labels = [headers.host, headers['x-forwarded-host']].map((host) => String(host).split('.')[0] ?? '');
  const key = field('key') ?? field('api_key') ?? labels.find((label) => KEY.test(label.toLowerCase())) ?? '';
  return key.trim().toLowerCase();
}

/** These keys have only 48 bits, so guessing one is limited, and so is what one can do in a minute. */
@Injectable()
export class AkismetKeys {
  private readonly callsPerMinute: number;
  /** Each key counts once for a network. So a site in use is not locked out by a neighbour with a wrong key. */
  private readonly tried = new FreshCache((attempt) => this.admitFirstTry(attempt), { maxEntries: 20_000 });

  constructor(
    private readonly directory: SiteDirectory,
    private readonly coordination: Coordination,
    environment: Environment,
  ) {
    this.callsPerMinute =
      environment.integer('MODERATO_AKISMET_CALLS_PER_MINUTE', { min: 1, max: 10_000_000 }) ?? 12_000;
  }

  /** The key's site, or the answer that turns the call away. */
  async admit(key: string, address = ''): Promise<Site | Answer> {
    if (!KEY.test(key)) return INVALID;
    if (!(await this.tried.get(`${networkOf(address)} ${key}`))) {
      return notNow('Too many wrong keys have come from this address.');
    }
    const site = await this.directory.siteOfKey(key, 'akismet');
    if (!site) return INVALID;
    const allowance = { key: `akismet-calls:${site.slug}`, limit: this.callsPerMinute, windowSeconds: 60 };
    if ((await this.coordination.take([allowance])) === 0) return site;
    return notNow(`The site has made more than ${this.callsPerMinute} calls in a minute.`);
  }

  private async admitFirstTry(attempt: string): Promise<true | undefined> {
    const [network = '', key = ''] = attempt.split(' ');
    const guess = {
      key: `akismet-guesses:${hashKey(network)}`,
      limit: WRONG_KEYS_PER_MINUTE,
      windowSeconds: 60,
    };
    if ((await this.coordination.take([guess])) > 0) return undefined;
    let isWrong = false;
    try {
      isWrong = !(await this.directory.siteOfKey(key, 'akismet'));
    } finally {
      if (!isWrong) await this.coordination.giveBack([guess]);
    }
    return true;
  }
}
