import type { Sql } from '@moderato/database';
import type { Actor } from '@moderato/events';
import { FilterKit } from '@moderato/filters';
import { invalid } from '@moderato/http';
import { Outbox, type Emit } from '@moderato/messaging';
import { PolicyError } from '@moderato/policy';
import { SecretBox } from '@moderato/secrets';
import type { Fault } from '@moderato/text';
import { Injectable } from '@nestjs/common';
import { PolicyVersionEntity, storePolicyVersion, withinSize } from '../policies/policy-version.entity';
import { createSite } from '../registry/create-site';
import { changeSite } from '../registry/site-changes';
import { SiteEntity } from '../registry/site.entity';
import type { AppliedView, Declaration, Outcome } from './declaration.dto';
import { planFor, type Plan, type Present } from './plan';

/** Makes sites as they are declared, in one transaction. */
@Injectable()
export class Declarations {
  constructor(
    private readonly outbox: Outbox,
    private readonly kit: FilterKit,
    private readonly box: SecretBox,
  ) {}

  apply(declared: Declaration[], dry_run: boolean, by: Actor): Promise<AppliedView> {
    return this.outbox.transaction(async (transaction, emit) => {
      const lock = { mode: 'pessimistic_write' } as const;
      const existing = await transaction.entities.find(SiteEntity, { order: { slug: 'ASC' }, lock });
      const sites: Outcome[] = [];
      for (const plan of await this.planAll(transaction, declared, existing)) {
        sites.push(dry_run ? plan.outcome : await this.carryOut(transaction, emit, plan, by));
      }
      const slugs = new Set(declared.map(({ slug }) => slug));
      return {
        dry_run,
        sites,
        undeclared: existing.map(({ slug }) => slug).filter((slug) => !slugs.has(slug)),
      };
    });
  }

  /** Throws with the faults of all of them. */
  private async planAll(sql: Sql, declared: Declaration[], existing: SiteEntity[]): Promise<Plan[]> {
    const plans: Plan[] = [];
    const faults: Fault[] = [];
    for (const [at, declaration] of declared.entries()) {
      const site = existing.find(({ slug }) => slug === declaration.slug);
      try {
        plans.push(this.plan(declaration, site && (await withPolicy(sql, site))));
      } catch (error) {
        if (!(error instanceof PolicyError)) throw error;
        faults.push(
          ...error.faults.map(({ pointer, detail }) => ({
            pointer: `/sites/${at}/policy${pointer}`,
            detail,
          })),
        );
      }
    }
    if (faults.length > 0) throw invalid(faults, 'invalid_policy');
    return plans;
  }

  private plan(declaration: Declaration, present: Present | undefined): Plan {
    return planFor(declaration, present, {
      prepare: (document, previous) => withinSize(this.kit.prepare(declaration.slug, document, previous)),
      open: (sealed) => this.box.open(declaration.slug, sealed),
    });
  }

  private async carryOut(transaction: Sql, emit: Emit, plan: Plan, by: Actor): Promise<Outcome> {
    const { outcome, policy } = plan;
    const { slug, before } = outcome;
    const { name, url, policy: document } = outcome.after;
    if (!before) {
      const created = await createSite(
        transaction,
        emit,
        this.box,
        { slug, name, url },
        by,
        document,
        policy,
      );
      const { api_key, akismet_key, sso_secret } = created;
      return { ...outcome, keys: { api_key, akismet_key, sso_secret } };
    }
    if (plan.isRedescribed) {
      await changeSite(transaction, emit, slug, { change: 'described', by }, (site) =>
        Object.assign(site, { name, url }),
      );
    }
    if (policy) {
      await changeSite(transaction, emit, slug, { change: 'policy_changed', by }, (site) => {
        site.policy_version++;
        return storePolicyVersion(transaction, site, document, by, () => policy);
      });
    }
    return outcome;
  }
}

async function withPolicy({ entities }: Sql, site: SiteEntity): Promise<Present> {
  const current = { site: site.slug, version: site.policy_version };
  return { site, policy: await entities.findOneByOrFail(PolicyVersionEntity, current) };
}
