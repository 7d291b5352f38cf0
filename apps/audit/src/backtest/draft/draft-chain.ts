import { localFilter, RecentSightings, recordedFinding, runChain } from '@moderato/filters';
import type { ChainResult, Filter, Finding } from '@moderato/filters';
import type { FilterConfig } from '@moderato/policy';
import { shippedModel } from '@moderato/spam-model';
import { isErased, type Decision, type History } from '../history/history';
import type { Cause } from '../report/coverage';
import { CampaignWatch } from './campaign-watch';
import type { Plan, PlannedFilter } from './plan';
import { Unknowable } from './unknowable';

const MAX_SIGHTINGS = 50_000;

/** The draft's filters on a past comment. Each takes over its recorded report if that still holds, or runs again. */
export class DraftChain {
  /** Whether the site's model may have learned anything by now. */
  isTaught: boolean;
  /** Whether it has learned from a comment that the draft would not have stored. */
  hasLostLessons = false;
  readonly campaigns: CampaignWatch;
  private readonly context: Parameters<typeof localFilter>[1];
  private readonly built = new Map<FilterConfig, Filter | undefined>();

  constructor({ site, hasEarlierRulings }: History) {
    const sightings = new RecentSightings(MAX_SIGHTINGS);
    const models = { base: shippedModel(), taughtTo: () => Promise.resolve(undefined) };
    this.context = { site, sightings, models };
    this.campaigns = new CampaignWatch(sightings);
    this.isTaught = hasEarlierRulings;
  }

  /** Throws `Unknowable`. What is only estimated is added to `doubts`. */
  run(decision: Decision, plan: Plan, doubts: Cause[]): Promise<ChainResult> {
    this.isTaught ||= decision.automatic.facts.reports.some(({ model }) => model?.version.includes('+site'));
    const chain = plan.filters.map((planned) => ({
      name: planned.name,
      kind: planned.config.use,
      stopOn: planned.config.stop_on,
      filter: { check: () => this.consult(planned, decision, plan, doubts) },
    }));
    return runChain(chain, decision, (_filter, error) => {
      throw error;
    });
  }

  /** For a comment that stands as it was decided: later ones may still be its copies. */
  async sightOnly(decision: Decision, plan: Plan): Promise<void> {
    if (!this.campaigns.wasSighted(decision, plan)) return;
    for (const { config } of plan.filters) {
      if (config.use === 'campaigns') await this.campaigns.sight(decision, this.filterOf(config));
    }
  }

  private async consult(
    planned: PlannedFilter,
    decision: Decision,
    plan: Plan,
    doubts: Cause[],
  ): Promise<Finding> {
    const { name, config } = planned;
    const recorded = recordedFor(planned, decision);
    // Custom rules see the links that the filter found, and those are not among the facts.
    const isEvidenceWanted = config.use === 'links' && plan.now.rules.length > 0 && !isErased(decision);
    const runsAnyway = isEvidenceWanted || config.use === 'campaigns' || config.use === 'trusted_authors';
    if (recorded?.model && this.hasLostLessons) doubts.push(['lost_lessons', name]);
    if (recorded && !runsAnyway) return recorded;

    const filter = this.filterOf(config);
    if (!filter) throw new Unknowable(['no_recorded_answer', name]);
    if (!readsText(config)) return filter.check(decision);
    if (config.use === 'campaigns') {
      const found = await this.campaigns.sight(decision, filter);
      if (recorded && this.campaigns.isAsItWas(decision, config)) return recorded;
      if (found && this.campaigns.isPartial(decision, config)) doubts.push(['partial_campaigns', name]);
      if (found) return found;
    }
    if (isErased(decision)) throw new Unknowable(['erased_text', `${name} filter`]);
    if (config.use === 'model' && this.isTaught) doubts.push(['learned_model', name]);
    return filter.check(decision);
  }

  private filterOf(config: FilterConfig): Filter | undefined {
    if (!this.built.has(config)) this.built.set(config, localFilter(config, this.context));
    return this.built.get(config);
  }
}

function recordedFor({ config, twins }: PlannedFilter, { automatic }: Decision): Finding | undefined {
  for (const report of automatic.facts.reports) {
    // The model has no settings, so its report holds even where the earlier policy is not known.
    const twin =
      twins.get(report.filter) ?? (config.use === 'model' && config.enabled && report.model && config);
    if (twin) return recordedFinding(report, twin, config);
  }
  return undefined;
}

function readsText({ enabled, use }: FilterConfig): boolean {
  return enabled && ['model', 'campaigns', 'heuristics', 'links', 'words'].includes(use);
}
