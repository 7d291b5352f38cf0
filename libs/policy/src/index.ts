export { decide, ENGINE_VERSION } from './decision/decide';
export { factsSchema, type Facts } from './decision/facts';
export {
  filterReportSchema,
  type DetectorStatus,
  type FilterReport,
  type RuleHit,
} from './decision/filter-report';
export {
  ACTIONS,
  COMMENT_STATUSES,
  refusalSchema,
  STATUS_AFTER,
  type CommentStatus,
  type Refusal,
  type Verdict,
} from './decision/verdict';
export type { FilterConfig, HeuristicsConfig } from './document/filter-configs';
export { MAX_CONTENT_LENGTH, policySchema, type Policy } from './document/policy';
export { DEFAULT_PRESET, PRESET_NAMES, type PresetName } from './document/presets';
export { PolicyError, resolvePolicy, type PolicyDocument } from './document/resolve';
