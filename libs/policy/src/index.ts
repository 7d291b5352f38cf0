export { ageInDays, lengthFault, targetRefusal, type KnownTarget } from './admission/admission';
export { duplicateMarks, type Authored } from './admission/duplicate-marks';
export { authorRecordSchema, NO_RECORD, type AuthorRecord } from './decision/author-record';
export { decide, ENGINE_VERSION, SHADOW_BAN_RULE } from './decision/decide';
export { factsSchema, type Facts, type Restraint } from './decision/facts';
export { DETECTOR_STATUSES, filterReportSchema } from './decision/filter-report';
export type { DetectorStatus, FilterReport, RuleHit } from './decision/filter-report';
export { gatherFacts, writtenAt } from './decision/gather-facts';
export { ACTIONS, ASKED_ACTIONS, COMMENT_STATUSES, refusalSchema, STATUS_AFTER } from './decision/verdict';
export type { Action, CommentStatus, Refusal, Verdict } from './decision/verdict';
export type { FormSettings } from './document/form';
export { policyJsonSchema } from './document/json-schema';
export { AUTHOR_TYPES, MAX_APPROVED_COUNT, MAX_CONTENT_LENGTH, PURGEABLE_STATUSES } from './document/policy';
export { DEFAULT_RETENTION, policySchema, sectionOf, type Policy, type Section } from './document/policy';
export { isRecord, type PolicyDocument } from './document/overlay';
export { fieldsIn, filtersIn } from './document/places';
export { faultsOf, PolicyError, resolvePolicy } from './document/resolve';
export { mapSecrets, redactSecrets, sealSecrets, SECRET_PLACEHOLDER, secretsIn } from './document/secrets';
export {
  DECLARATIONS_LIMIT_BYTES,
  lineOfPointer,
  parsePolicyText,
  POLICY_LIMIT_BYTES,
} from './document/text';
export type * from './filters/basic-filters';
export { destinationOf, type FilterConfig } from './filters/filter-config';
export { MAX_CAMPAIGN_SIZE, type CampaignsConfig } from './filters/learning-filters';
export type * from './filters/outside-filters';
export type * from './filters/text-filters';
export { DEFAULT_PRESET, PRESET_NAMES, type PresetName } from './presets/presets';
export { ANONYMOUS_PREFIX, isMember } from './decision/identity';
export { AKISMET_TEST_TYPE, AKISMET_TYPE_PREFIX, isViaAkismet } from './admission/akismet-targets';
