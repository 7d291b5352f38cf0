import { z } from 'zod';

/** What a site has said about one of its pages. */
const descriptionSchema = z.object({
  title: z.string().nullable(),
  url: z.string().nullable(),
  published_at: z.iso.datetime().nullable(),
  comments_enabled: z.boolean(),
  owner_email: z.string().nullable(),
});

export const targetView = z.object({
  target_type: z.string(),
  target_id: z.string(),
  ...descriptionSchema.shape,
  created_at: z.iso.datetime(),
  updated_at: z.iso.datetime(),
});

export type Description = z.infer<typeof descriptionSchema>;
export type TargetView = z.infer<typeof targetView>;

export interface TargetKey {
  site: string;
  target_type: string;
  target_id: string;
}

/** A row of `targets`. It holds only the fields that were given, so that a change is a merge. */
export interface Target extends TargetKey {
  description: Partial<Description>;
  created_at: Date;
  updated_at: Date;
}

export function withDefaults(given: Partial<Description>): Description {
  return { title: null, url: null, published_at: null, comments_enabled: true, owner_email: null, ...given };
}

export function viewOf({ target_type, target_id, description, created_at, updated_at }: Target): TargetView {
  const times = { created_at: created_at.toISOString(), updated_at: updated_at.toISOString() };
  return { target_type, target_id, ...withDefaults(description), ...times };
}

export function textOf({ site, target_type, target_id }: TargetKey): string {
  return JSON.stringify([site, target_type, target_id]);
}
