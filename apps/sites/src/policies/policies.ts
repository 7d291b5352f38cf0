import { Database } from '@moderato/database';
import type { Actor } from '@moderato/events';
import { FilterKit } from '@moderato/filters';
import { notFound, offsetOf, pageOf, Problem, type Page, type PageQuery } from '@moderato/http';
import { policySchema, type Policy, type PolicyDocument } from '@moderato/policy';
import { Injectable } from '@nestjs/common';
import { SiteChanges } from '../registry/site-changes';
import { SiteRegistry } from '../registry/site-registry';
import { orRefuse, PolicyVersionEntity, storePolicyVersion } from './policy-version.entity';
import { summaryOf, type VersionSummary } from './policy.dto';

@Injectable()
export class Policies {
  constructor(
    private readonly database: Database,
    private readonly registry: SiteRegistry,
    private readonly changes: SiteChanges,
    private readonly kit: FilterKit,
  ) {}

  /** @param wanted A version's number, or `current`. */
  async get(slug: string, wanted: string): Promise<PolicyVersionEntity> {
    const { policy_version: current } = await this.registry.get(slug);
    const version = wanted === 'current' ? current : Number(/^\d+$/.exec(wanted)?.[0]);
    if (!(version >= 1 && version <= current)) throw notFound('policy version');
    return this.database.entities.findOneByOrFail(PolicyVersionEntity, { site: slug, version });
  }

  async list(slug: string, query: PageQuery): Promise<Page<VersionSummary>> {
    const site = await this.registry.get(slug);
    const versions = await this.database.entities.find(PolicyVersionEntity, {
      select: { site: true, version: true, author: true, created_at: true },
      where: { site: slug },
      order: { version: 'DESC' },
      skip: offsetOf(query),
      take: query.page_size,
    });
    return pageOf(query, versions.map(summaryOf), site.policy_version);
  }

  /** The policy that saving the document would put in effect. */
  async check(slug: string, document: PolicyDocument): Promise<Policy> {
    const present = await this.get(slug, 'current');
    return orRefuse(() => this.kit.prepare(slug, document, policySchema.parse(present.effective)));
  }

  /** Makes the next version from the present one. If that is refused, the present one stays. */
  revise(
    slug: string,
    revise: (document: PolicyDocument) => PolicyDocument,
    { ifMatch, by }: { ifMatch?: string; by: Actor },
  ): Promise<PolicyVersionEntity> {
    return this.changes.apply(slug, { change: 'policy_changed', by }, async (transaction, site) => {
      const version = site.policy_version++;
      if (ifMatch !== undefined && ![String(version), '*'].includes(ifMatch.replace(/^W\/|"/g, ''))) {
        throw new Problem(412, 'stale_version', `The policy has changed, and is now at version ${version}.`);
      }
      const present = await transaction.entities.findOneByOrFail(PolicyVersionEntity, {
        site: slug,
        version,
      });
      return storePolicyVersion(transaction, site, revise(present.document), by, (document) =>
        this.kit.prepare(slug, document, policySchema.parse(present.effective)),
      );
    });
  }
}
