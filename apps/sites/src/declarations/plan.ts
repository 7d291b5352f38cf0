import {
  DEFAULT_PRESET,
  policySchema,
  redactSecrets,
  SECRET_PLACEHOLDER,
  secretsIn,
  type Policy,
  type PolicyDocument,
} from '@moderato/policy';
import type { PolicyVersionEntity } from '../policies/policy-version.entity';
import type { SiteEntity } from '../registry/site.entity';
import type { Declaration, Outcome, SiteState } from './declaration.dto';

export interface Present {
  site: SiteEntity;
  policy: PolicyVersionEntity;
}

/** What it takes to make one site as it is declared. */
export interface Plan {
  outcome: Outcome;
  isRedescribed: boolean;
  /** Set when the policy needs a new version. */
  policy?: Policy;
}

interface Tools {
  /** Throws a `PolicyError`. */
  prepare(document: PolicyDocument, previous: Policy | undefined): Policy;
  open(sealed: string): string | undefined;
}

export function planFor(declared: Declaration, present: Present | undefined, tools: Tools): Plan {
  const before = present && stateOf(present);
  const document = normalized(declared.policy ?? before?.policy ?? {});
  const after = {
    name: declared.name ?? before?.name ?? declared.slug,
    url: declared.url === undefined ? (before?.url ?? null) : declared.url,
    policy: redactSecrets(document),
  };
  const previous = present && policySchema.parse(present.policy.effective);
  const stored = secretsIn(previous ?? {});
  const changed_secrets = [...secretsIn(document)]
    .filter(([at, secret]) => secret !== SECRET_PLACEHOLDER && secret !== tools.open(stored.get(at) ?? ''))
    .map(([at]) => at);

  // As text, since the order of the filters counts.
  const isRevised =
    JSON.stringify(after.policy) !== JSON.stringify(before?.policy) || changed_secrets.length > 0;
  const isRedescribed = after.name !== before?.name || after.url !== before.url;
  const change = !before ? 'created' : isRevised || isRedescribed ? 'updated' : 'unchanged';
  return {
    outcome: { slug: declared.slug, change, before: before ?? null, after, changed_secrets },
    isRedescribed,
    policy: isRevised ? tools.prepare(document, previous) : undefined,
  };
}

function stateOf({ site: { name, url }, policy }: Present): SiteState {
  return { name, url, policy: normalized(policy.document) };
}

/** Naming the default preset, or carrying the `version` of a fetched policy, changes nothing. */
function normalized({ version, ...document }: PolicyDocument): PolicyDocument {
  return { preset: DEFAULT_PRESET, ...document };
}
