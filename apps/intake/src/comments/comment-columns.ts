import { Columns } from '@moderato/database';

/** Those that a decision sets. */
export const STANDING_TYPES = {
  id: 'uuid',
  site: 'text',
  status: 'text',
  revision: 'integer',
  sequence: 'integer',
  spam_score: 'float8',
  spam_rules: 'jsonb',
  reasons: 'jsonb',
  refusal: 'jsonb',
  masked: 'jsonb',
  teaches: 'boolean',
  author_shadow_banned: 'boolean',
  updated_at: 'timestamptz',
} as const;

export const COMMENT_COLUMNS = new Columns({
  ...STANDING_TYPES,
  target_type: 'text',
  target_id: 'text',
  parent_id: 'uuid',
  thread_id: 'uuid',
  attached_to: 'uuid',
  content: 'text',
  content_html: 'text',
  author_id: 'text',
  author_role: 'text',
  author: 'jsonb',
  profile: 'jsonb',
  name_fingerprint: 'uuid',
  id_fingerprint: 'uuid',
  email_fingerprint: 'uuid',
  must_be_unique: 'boolean',
  reactions: 'jsonb',
  rank: 'integer',
  idempotency_key: 'text',
  newcomer_key: 'text',
  request_hash: 'text',
  created_at: 'timestamptz',
  edited_at: 'timestamptz',
});
