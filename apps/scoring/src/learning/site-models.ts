import { Batcher, FreshCache } from '@moderato/concurrency';
import { Database } from '@moderato/database';
import type { Models } from '@moderato/filters';
import { decodeSiteModel, shippedModel, type BaseModel, type SiteModel } from '@moderato/spam-model';
import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';

/** Keeps a worker under 512 MB. Beyond it, a quiet site's model is loaded again when it is needed. */
const MAX_BYTES = 128 * 1024 * 1024;

interface Taught {
  model: SiteModel;
  version: number;
}

/** This worker's copies of the sites' models. A new version, whoever trained it, is in use within a second. */
@Injectable()
export class SiteModels implements Models {
  private readonly loaded = new LRUCache<string, Taught>({
    maxSize: MAX_BYTES,
    sizeCalculation: ({ model }) => model.byteLength + 1,
  });
  private readonly refreshes = new Batcher((sites: string[]) => this.refresh(sites), { maxSize: 100 });
  private readonly checked = new FreshCache((site) => this.refreshes.add(site), {
    maxAgeMs: 500,
    maxEntries: 20_000,
  });

  constructor(private readonly database: Database) {}

  get base(): BaseModel {
    return shippedModel();
  }

  async taughtTo(site: string): Promise<Taught | undefined> {
    if (!(await this.checked.get(site))?.isTaught) return undefined;
    if (!this.loaded.has(site)) await this.refreshes.add(site);
    return this.loaded.get(site);
  }

  private async refresh(sites: string[]): Promise<(site: string) => { isTaught: boolean }> {
    const changed = await this.database.query<{ site: string; version: number; weights: Buffer | null }>(
      `SELECT site, version, weights FROM site_models JOIN unnest($1::text[], $2::integer[]) AS held (site, have) USING (site)
       WHERE version <> have`,
      [sites, sites.map((site) => this.loaded.peek(site)?.version ?? 0)],
    );
    for (const { site, version, weights } of changed) {
      if (weights) this.loaded.set(site, { model: decodeSiteModel(weights), version });
      else this.loaded.delete(site);
    }
    return (site) => ({ isTaught: this.loaded.has(site) });
  }
}
