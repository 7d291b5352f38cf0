import { normalizeSuspect } from '@moderato/ban-list';
import { Columns } from '@moderato/database';
import type { CommentDecided } from '@moderato/events';
import { searchTextOf } from '../search/search-text';
import type { CaseFile } from './case-file';
import { marksOf, NO_STANDING } from './standing';

export const CASE = new Columns({
  id: 'uuid',
  site: 'text',
  version: 'integer',
  status: 'text',
  reports: 'integer',
  target_type: 'text',
  target_id: 'text',
  parent_id: 'uuid',
  author_id: 'text',
  email: 'text',
  ip: 'inet',
  submitted_at: 'timestamptz',
  decided_at: 'timestamptz',
  search_text: 'text',
  state: 'jsonb',
  latest: 'json',
});

export function caseRow({ stored, latest, decidedAt, state, openReports }: CaseFile): object {
  return {
    id: stored.id,
    site: stored.site,
    version: stored.version + 1,
    status: latest?.status ?? 'pending',
    reports: openReports.length,
    ...(latest && searchable(latest)),
    decided_at: decidedAt,
    state,
    latest,
  };
}

function searchable({
  target_type,
  target_id,
  parent_id,
  author_id,
  submitted_at,
  personal,
}: CommentDecided) {
  const { email, ip } = normalizeSuspect({ user_id: author_id, ...personal.author });
  const search_text = searchTextOf(personal);
  return { target_type, target_id, parent_id, author_id, email, ip, submitted_at, search_text };
}

export const DECISION = new Columns({
  comment_id: 'uuid',
  revision: 'integer',
  sequence: 'integer',
  status: 'text',
  decided_by: 'jsonb',
  reasons: 'jsonb',
  decided_at: 'timestamptz',
});

export function decisionRows({ decisions }: CaseFile): object[] {
  return decisions.map(({ data: { comment_id, revision, sequence, status, by, reasons }, at }) => ({
    comment_id,
    revision,
    sequence,
    status,
    decided_by: by,
    reasons,
    decided_at: at,
  }));
}

export const REPORT = new Columns({
  comment_id: 'uuid',
  reporter_id: 'text',
  report_id: 'uuid',
  revision: 'integer',
  is_trusted: 'boolean',
  state: 'text',
  reason: 'text',
  reported_at: 'timestamptz',
});

export function reportRows({ stored, changedReports }: CaseFile): object[] {
  return [...changedReports.values()].map((report) => ({ comment_id: stored.id, ...report }));
}

export const MARK = new Columns({
  comment_id: 'uuid',
  site: 'text',
  author_id: 'text',
  spam: 'integer',
  taken_down: 'integer',
  upheld_reports: 'integer',
  sign: 'integer',
});

/** The marks that the comment has now, and with a minus those that it had. */
export function markRows({ stored, latest, standing }: CaseFile): object[] {
  const before = stored.state.standing ?? NO_STANDING;
  if (standing === before || !latest?.author_id) return [];
  const whose = { comment_id: stored.id, site: stored.site, author_id: latest.author_id };
  return [
    { ...whose, ...marksOf(standing), sign: 1 },
    { ...whose, ...marksOf(before), sign: -1 },
  ];
}
