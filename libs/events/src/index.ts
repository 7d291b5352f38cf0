export { actorSchema, type Actor } from './actor';
export type { BanChanged } from './ban-events';
export { EVENT_TYPES, type EventType } from './catalogue';
export {
  authorSchema,
  evidenceSchema,
  isLaterStep,
  STEP,
  type Author,
  type CommentDecided,
  type CommentScored,
  type CommentSubmitted,
  type Evidence,
  type Masked,
} from './comment-events';
export type { DeadLettered } from './dead-letter-events';
export { createEvent, InvalidEventError, parseEvent, type DomainEvent } from './envelope';
export { KEY_KINDS, type KeyKind, type SiteConfigured } from './site-events';
