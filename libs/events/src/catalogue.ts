import type { z } from 'zod';
import { appealChanged, banChanged } from './ban-events';
import {
  commentDecided,
  commentDeleted,
  commentImported,
  commentLabelled,
  commentPurged,
  commentScored,
  commentSubmitted,
} from './comment-events';
import { deadLettered } from './dead-letter-events';
import {
  erasureApplied,
  erasureClosed,
  erasureIdentified,
  erasureListed,
  erasureRequested,
} from './erasure-events';
import { commentReported, reportsResolved } from './report-events';
import { operatorConfigured, siteConfigured } from './site-events';
import { staffConfigured, staffInvited, staffRecoveryRequested } from './staff-events';

/** Every event, each with a topic of its own. A schema changes only by adding. */
export const CATALOGUE = {
  'comment.submitted': { data: commentSubmitted, perSite: true },
  'comment.scored': { data: commentScored, perSite: true },
  'comment.decided': { data: commentDecided, perSite: true },
  'comment.imported': { data: commentImported, perSite: true },
  'comment.reported': { data: commentReported, perSite: true },
  'comment.reports-resolved': { data: reportsResolved, perSite: true },
  'comment.labelled': { data: commentLabelled, perSite: true },
  'comment.deleted': { data: commentDeleted, perSite: true },
  'comment.purged': { data: commentPurged, perSite: true },
  'ban.changed': { data: banChanged, perSite: true },
  'appeal.changed': { data: appealChanged, perSite: true },
  'erasure.requested': { data: erasureRequested, perSite: true },
  'erasure.identified': { data: erasureIdentified, perSite: true },
  'erasure.listed': { data: erasureListed, perSite: true },
  'erasure.applied': { data: erasureApplied, perSite: true },
  'erasure.closed': { data: erasureClosed, perSite: true },
  'site.configured': { data: siteConfigured, perSite: true },
  'staff.invited': { data: staffInvited, perSite: true },
  'staff.configured': { data: staffConfigured, perSite: false },
  'staff.recovery-requested': { data: staffRecoveryRequested, perSite: false },
  'operator.configured': { data: operatorConfigured, perSite: false },
  'event.dead-lettered': { data: deadLettered, perSite: false },
} as const;

export type EventType = keyof typeof CATALOGUE;
export type EventData<Type extends EventType> = z.infer<(typeof CATALOGUE)[Type]['data']>;
export type EventScope<Type extends EventType> = (typeof CATALOGUE)[Type]['perSite'] extends true
  ? { site: string }
  : { site?: undefined };

export const EVENT_TYPES = Object.keys(CATALOGUE) as EventType[];
