export { actorSchema, type Actor } from './actor';
export { asyncApiDocument } from './asyncapi/document';
export { EVENT_TYPES, type EventData, type EventType } from './catalogue';
export {
  authorSchema,
  evidenceSchema,
  isAboutText,
  isLaterStep,
  isRuled,
  STEP,
  teaches,
  type Author,
  type CommentDecided,
  type CommentSubmitted,
  type Evidence,
  type Masked,
} from './comment-events';
export { checkEvent, parseJson, createEvent, type DomainEvent } from './envelope';
export { KEY_KINDS, type KeyKind } from './site-events';
export { ALL_SITES } from './ban-events';
export { MAIL_CHOICES, STAFF_ROLES, type MailChoice, type StaffRole } from './staff-events';
export { commentDecided, commentScored } from './comment-events';
export { erasureWorkSchema, ID_KINDS, type ErasureWork, type IdKind } from './erasure-events';
export { importOutcome, MAX_IMPORT_BATCH, PORTABLE_LIMITS, portableComment } from './portable-comment';
export type { ImportOutcome, PortableComment } from './portable-comment';
export { SERVICE_NAMES } from './services';
export { newId } from './new-id';
