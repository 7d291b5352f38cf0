import type { Sql } from '@moderato/database';
import type { Actor } from '@moderato/events';
import { invalid } from '@moderato/http';
import {
  PolicyError,
  redactSecrets,
  resolvePolicy,
  type Policy,
  type PolicyDocument,
} from '@moderato/policy';
import { Column, Entity, PrimaryColumn } from 'typeorm';
import type { SiteEntity } from '../registry/site.entity';

const MAX_EFFECTIVE_MB = 6;

@Entity('policy_versions')
export class PolicyVersionEntity {
  @PrimaryColumn('text') site!: string;
  @PrimaryColumn('integer') version!: number;
  /** As written, with a placeholder for each secret. Those are in `effective`, sealed. */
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
  prepare: (document: PolicyDocument) => Policy = resolvePolicy,
): Promise<PolicyVersionEntity> {
  return entities.save(PolicyVersionEntity, {
    site: site.slug,
    version: site.policy_version,
    document: redactSecrets(document),
    effective: orRefuse(() => prepare(document)),
    author,
    created_at: new Date(),
  });
}

/** A section that changes one filter carries all the others too, and the whole must fit in one event. */
export function withinSize(policy: Policy): Policy {
  if (Buffer.byteLength(JSON.stringify(policy)) <= MAX_EFFECTIVE_MB * 1024 * 1024) return policy;
  const detail = `With each section's filters spelled out, the policy is over ${MAX_EFFECTIVE_MB} MB`;
  throw new PolicyError([{ pointer: '/sections', detail }]);
}

export function orRefuse(prepare: () => Policy): Policy {
  try {
    return withinSize(prepare());
  } catch (error) {
    throw error instanceof PolicyError ? invalid(error.faults, 'invalid_policy') : error;
  }
}
