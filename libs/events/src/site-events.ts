import { policySchema } from '@moderato/policy';
import { z } from 'zod';
import { actorSchema } from './actor';

export const KEY_KINDS = ['api', 'akismet', 'sso'] as const;
export type KeyKind = (typeof KEY_KINDS)[number];

/** The whole site after a change, so that the highest `sequence` is all a consumer needs. */
export const siteConfigured = z.object({
  sequence: z.int().min(1),
  change: z
    .string()
    .describe('`created`, `described`, `policy_changed`, `key_issued`, `key_rotated` or `key_revoked`.'),
  by: actorSchema,
  name: z.string(),
  url: z.string().nullable(),
  policy_version: z.int().min(1),
  policy: policySchema,
  keys: z.array(
    z.object({
      id: z.uuid(),
      kind: z.enum(KEY_KINDS),
      hash: z.string(),
      expires_at: z.iso.datetime().nullable(),
      sealed_secret: z
        .string()
        .optional()
        .describe('Of an `sso` key: a signature cannot be checked by a hash.'),
    }),
  ),
});

export const operatorConfigured = z.object({ sequence: z.int().min(1), token_hash: z.string() });
