export type { components, operations, paths } from './api.generated';
export { Moderato, type CallOptions, type ModeratoOptions, type SubmitOptions } from './calls/moderato';
export { ModeratoError } from './calls/moderato-error';
export type { Answer, Body, Comment, Problem, Query } from './calls/shapes';
export { signCommenterToken, type Commenter } from './commenters/commenter-token';
export { verifyWebhook, WebhookError } from './webhooks/verify-webhook';
export type { WebhookEvent, WebhookPayload } from './webhooks/webhook-event';
