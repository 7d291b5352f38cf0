import { createEvent, STEP } from '@moderato/events';
import { NO_RECORD, STATUS_AFTER } from '@moderato/policy';
import { aComment } from '@moderato/testing';
import { randomUUID } from 'node:crypto';

const START = Date.parse('2020-03-01T00:00Z');
const MODERATOR = { kind: 'staff', id: randomUUID(), name: 'Moderator' };
const timeOf = (hour) => new Date(START + hour * 3_600_000).toISOString();

/** Events at chosen hours from 1 March 2020 on, which no live service would make. */
export class PastEvents {
  all = [];

  constructor(readonly site) {}

  add(hour, type, subject, data) {
    this.all.push({ ...createEvent('test', type, { site: this.site, subject, data }), time: timeOf(hour) });
  }

  /** A comment that the policy decided. What is returned adds to its story. */
  comment(hour, action) {
    const comment = aComment('Long ago.', { submitted_at: timeOf(hour) });
    const { comment_id } = comment;
    const facts = {
      ...{ target_type: 'article', target_age_days: null, author_banned: false, author_is_moderator: false },
      ...{ author_record: NO_RECORD, failed_fields: [], reports: [], matched_rules: [], failed_rules: [] },
    };
    const statuses = [];
    const decide = (at, status, { automatic = null, ruling = null, by = MODERATOR }) => {
      this.add(at, 'comment.decided', comment_id, {
        ...comment,
        ...{ sequence: STEP.decided + statuses.length, status, by, automatic },
        ...{ reasons: [], spam_score: 0, spam_rules: [], refusal: null },
        ruling: ruling && { previous_status: statuses.at(-1), ...ruling },
        personal: { ...comment.personal, masked: null, note: null },
      });
      statuses.push(status);
      return story;
    };
    const story = {
      rule: (at, status, ruling = {}) => decide(at, status, { ruling }),
      undo: (at) =>
        decide(at, statuses.at(-2), {
          ruling: {
            undo: { sequence: STEP.decided + statuses.length - 1, restores_ruling: statuses.length > 2 },
          },
        }),
      holdByReports: (at) => decide(at, 'held', { by: { kind: 'reports', name: 'reports' } }),
      resolve: (at, outcome, count) => {
        const report_ids = Array.from({ length: count }, () => randomUUID());
        this.add(at, 'comment.reports-resolved', comment_id, {
          comment_id,
          revision: 1,
          outcome,
          report_ids,
          by: MODERATOR,
        });
        return story;
      },
    };
    return decide(hour, STATUS_AFTER[action], {
      automatic: { action, notify: false, engine_version: 1, facts },
      by: { kind: 'policy', name: 'policy' },
    });
  }

  appeal(filedHour, answeredHour, answer) {
    const appeal_id = randomUUID();
    const appeal = {
      appeal_id,
      by: MODERATOR,
      user_id: 'u1',
      comment_id: null,
      revision: null,
      filed_at: timeOf(filedHour),
    };
    const personal = { message: 'Please.', reason: null, contact: null };
    this.add(filedHour, 'appeal.changed', appeal_id, { ...appeal, sequence: 1, status: 'pending', personal });
    this.add(answeredHour, 'appeal.changed', appeal_id, { ...appeal, sequence: 2, status: answer, personal });
  }
}
