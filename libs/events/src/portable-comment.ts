import { COMMENT_STATUSES, MAX_CONTENT_LENGTH } from '@moderato/policy';
import { characterCount } from '@moderato/text';
import { z } from 'zod';

/** Those of a submission. */
export const PORTABLE_LIMITS = {
  target_type: 30,
  target_id: 128,
  title: 500,
  url: 2000,
  id: 128,
  role: 40,
  name: 200,
  email: 320,
  ip: 64,
  user_agent: 1000,
  username: 100,
  content: MAX_CONTENT_LENGTH,
} as const;

export const MAX_IMPORT_BATCH = 200;

function text(kind: keyof typeof PORTABLE_LIMITS) {
  const maxLength = PORTABLE_LIMITS[kind];
  return z
    .string()
    .refine((given) => characterCount(given) <= maxLength, `must be at most ${maxLength} characters long`)
    .meta({ maxLength });
}

const optional = (kind: keyof typeof PORTABLE_LIMITS) => text(kind).nullable().default(null);
const uuid = z.guid().toLowerCase();
// An id holds its comment's time as milliseconds since 1970.
const time = z.iso.datetime().refine((given) => given >= '1970', 'must not be before 1970');

/** A comment outside any site: a line of an export, and what an import takes. */
export const portableComment = z.object({
  origin_id: uuid.describe('Names it on every site. A site takes each once, even if it is purged later.'),
  parent_origin_id: uuid.nullable().default(null),
  target_type: text('target_type').min(1),
  target_id: text('target_id').min(1),
  target: z
    .object({
      title: optional('title'),
      url: optional('url'),
      published_at: z.iso.datetime().nullable().default(null),
      comments_enabled: z.boolean().default(true),
      owner_email: optional('email'),
    })
    .nullable()
    .default(null),
  status: z.enum(COMMENT_STATUSES).describe('`pending` is imported as `held`.'),
  teaches: z.boolean().default(false).describe('Whether `visible` or `spam` is a label for the model.'),
  content: text('content').describe('Markdown.'),
  masked: z
    .object({ content: text('content'), name: optional('name') })
    .nullable()
    .default(null)
    .describe('What readers see, if words were masked.'),
  author: z.object({
    id: optional('id'),
    role: optional('role'),
    name: optional('name'),
    email: optional('email'),
    url: optional('url'),
    ip: optional('ip'),
    user_agent: optional('user_agent'),
    username: optional('username'),
    avatar_url: optional('url'),
    first_name: optional('username'),
    last_name: optional('username'),
  }),
  created_at: time,
  edited_at: time.nullable().default(null),
});

export const importOutcome = z
  .enum(['imported', 'already_present', 'removed', 'id_taken', 'target_type_not_allowed'])
  .describe('`removed`: it was purged or erased. `id_taken`: another comment came under its `origin_id`.');

export type PortableComment = z.infer<typeof portableComment>;
export type ImportOutcome = z.infer<typeof importOutcome>;
