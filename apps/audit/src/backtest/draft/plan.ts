import { asksTheSame } from '@moderato/filters';
import { sectionOf, type FilterConfig, type Policy, type Section } from '@moderato/policy';
import { isDeepStrictEqual } from 'node:util';

export interface PlannedFilter {
  name: string;
  config: FilterConfig;
  /** The filters of the earlier policy whose reports it can take over, by their names. */
  twins: Map<string, FilterConfig>;
}

/** How the draft's rules for one kind of target relate to those that were in force. */
export interface Plan {
  now: Section;
  /** Undefined if an export lacks that version. */
  then: Section | undefined;
  filters: PlannedFilter[];
  /** Whether the same reports would give a custom rule the same `score` and `detector`. */
  combinesAlike: boolean;
}

/** Word lists are long, so each version is compared with the draft only once. */
export class Plans {
  private readonly plans = new WeakMap<Policy, Map<string | undefined, Plan>>();

  constructor(private readonly draft: Policy) {}

  for(policy: Policy | undefined, targetType: string): Plan {
    const owner = policy ?? this.draft;
    const hasSection = [owner, this.draft].some(({ sections }) => Object.hasOwn(sections, targetType));
    const key = hasSection ? targetType : undefined;
    const plans = this.plans.get(owner) ?? new Map<string | undefined, Plan>();
    const plan =
      plans.get(key) ?? planOf(sectionOf(this.draft, targetType), policy && sectionOf(policy, targetType));
    this.plans.set(owner, plans.set(key, plan));
    return plan;
  }
}

function planOf(now: Section, then: Section | undefined): Plan {
  const filters = now.order.flatMap((name) => {
    const config = now.filters[name];
    if (!config) return [];
    const twins = Object.entries(then?.filters ?? {}).filter(([, earlier]) => asksTheSame(earlier, config));
    return [{ name, config, twins: new Map(twins) }];
  });
  const combinesAlike =
    now.combine.method === then?.combine.method && isDeepStrictEqual(now.filters, then.filters);
  return { now, then, filters, combinesAlike };
}
