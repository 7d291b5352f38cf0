import type { Sql } from '@moderato/database';
import type { Actor } from '@moderato/events';
import { invalid } from '@moderato/http';
import { PolicyError, resolvePolicy, type Policy, type PolicyDocument } from '@moderato/policy';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { SiteEntity } from '../registry/site.entity';

@Entity('policy_versions')
export class PolicyVersionEntity {
  @PrimaryColumn('text') site!: string;
  @PrimaryColumn('integer') version!: number;
  @Column('json') document!: PolicyDocument;
  /** The document over its preset as that was then, so that a later release's preset changes no version. */
  @Column('json') effective!: Policy;
  @Column('jsonb') author!: Actor;
  @Column('timestamptz') created_at!: Date;
}

/** Stores the document as the site's `policy_version`, or refuses it with every fault. */
export function storePolicyVersion(
  { entities }: Sql,
  site: SiteEntity,
  document: PolicyDocument,
  author: Actor,
): Promise<PolicyVersionEntity> {
  return entities.save(PolicyVersionEntity, {
    site: site.slug,
    version: site.policy_version,
    document,
    effective: resolveOrRefuse(document),
    author,
    created_at: new Date(),
  });
}

function resolveOrRefuse(document: PolicyDocument): Policy {
  try {
    return resolvePolicy(document);
  } catch (error) {
    throw error instanceof PolicyError ? invalid(error.faults, 'invalid_policy') : error;
  }
}
