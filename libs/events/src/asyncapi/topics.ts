import type { EventType } from '../catalogue';

const COMMENT = "The comment's id.";
const ERASURE = "The erasure's id.";
const SITE = "The site's slug.";

/** What a schema cannot tell a reader of the stream. */
export const TOPICS: Record<EventType, { key: string; summary: string }> = {
  'comment.submitted': { key: COMMENT, summary: 'A comment was stored, or edited to a higher revision.' },
  'comment.scored': { key: COMMENT, summary: "The site's filters have reported on a revision." },
  'comment.decided': {
    key: COMMENT,
    summary: "The policy, a moderator or readers' reports set a comment's status.",
  },
  'comment.imported': { key: COMMENT, summary: 'A comment came from another system, with its status there.' },
  'comment.reported': { key: COMMENT, summary: 'A reader reported a comment.' },
  'comment.reports-resolved': {
    key: COMMENT,
    summary: "A moderator closed a comment's reports, or undid that.",
  },
  'comment.labelled': { key: COMMENT, summary: 'The site called a comment spam or ham, by the Akismet API.' },
  'comment.deleted': { key: COMMENT, summary: 'Its author or the staff deleted a comment, or one above it.' },
  'comment.purged': { key: COMMENT, summary: 'A comment is gone, and whoever has a copy should drop it.' },
  'ban.changed': {
    key: "The ban's id.",
    summary: 'A ban was made, lifted or deleted. Its `site` is `*` if it holds on all.',
  },
  'appeal.changed': { key: "The appeal's id.", summary: 'An appeal was filed or answered.' },
  'erasure.requested': { key: ERASURE, summary: 'All that is held on one person is to be erased.' },
  'erasure.identified': {
    key: ERASURE,
    summary: 'Intake has found out who is meant, and the services begin.',
  },
  'erasure.listed': {
    key: ERASURE,
    summary: "These are the person's, and whoever has a copy should drop it.",
  },
  'erasure.applied': { key: ERASURE, summary: 'A service has erased all that was listed so far.' },
  'erasure.closed': { key: ERASURE, summary: 'An erasure is complete in every service, or was refused.' },
  'site.configured': { key: SITE, summary: 'A site was created, or its policy, keys or name changed.' },
  'staff.invited': { key: "The invitation's id.", summary: "Someone was invited to a site's staff." },
  'staff.configured': {
    key: "The account's id.",
    summary: 'A staff account, its roles or its sessions changed.',
  },
  'staff.recovery-requested': {
    key: "The account's id.",
    summary: 'A staff member asked for a link to sign in.',
  },
  'operator.configured': { key: 'Always the same.', summary: "The operator's token was set." },
  'event.dead-lettered': { key: "The failed record's key.", summary: 'A consumer gave up on a record.' },
};
