import { actorSchema } from '@moderato/events';
import type { PolicyDocument } from '@moderato/policy';
import { z } from 'zod';
import type { PolicyVersionEntity } from './policy-version.entity';

export const documentView = z
  .looseObject({ version: z.int().describe('Set by the server, and passed over when sent back.') })
  .describe('A policy document. Its keys are in `/api/v1/policy-schema.json`.');

export function viewOfDocument({ version, document }: PolicyVersionEntity): PolicyDocument {
  return { version, ...document };
}

export const versionSummary = z.object({
  version: z.int(),
  author: actorSchema,
  created_at: z.iso.datetime(),
});

export const versionView = versionSummary.extend({
  document: z.record(z.string(), z.unknown()).describe('As its author wrote it.'),
  effective: z
    .record(z.string(), z.unknown())
    .describe('With every key that the preset and the defaults fill in.'),
});

export const checkView = versionView.pick({ effective: true });

export type CheckView = z.infer<typeof checkView>;
export type VersionSummary = z.infer<typeof versionSummary>;
export type VersionView = z.infer<typeof versionView>;

export function summaryOf({ version, author, created_at }: PolicyVersionEntity): VersionSummary {
  return { version, author, created_at: created_at.toISOString() };
}
