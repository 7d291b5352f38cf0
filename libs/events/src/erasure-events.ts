import { z } from 'zod';
import { actorSchema } from './actor';

/** What an erasure can name by its id. */
export const ID_KINDS = ['comments', 'reports', 'bans', 'appeals', 'dead_letters'] as const;

export type IdKind = (typeof ID_KINDS)[number];

const counts = z.record(z.string(), z.int());
const sealed = z.string().describe("The user id and addresses, encrypted under the operator's key.");

const request = z.object({
  erasure_id: z.uuid(),
  by: actorSchema,
  reference: z.string().nullable().describe("The requester's own name for the case, such as a ticket."),
  requested_at: z.iso.datetime().describe('What the person does after this is kept.'),
});

export const erasureWorkSchema = z.object({
  service: z.string(),
  erased: counts.describe('By what they were.'),
  kept: counts.describe('What has to stay, such as an active ban.'),
});

export const erasureRequested = request.extend({ personal: z.object({ sealed_person: sealed }) });

/** Intake has found the member behind the address, and the addresses of the member. */
export const erasureIdentified = request.pick({ erasure_id: true, requested_at: true }).extend({
  personal: z
    .object({ sealed_person: sealed })
    .nullable()
    .describe('Null if several members share the address.'),
});

/** These are the person's. Whoever has a copy drops it, and takes no event about them again. */
export const erasureListed = z.object({
  erasure_id: z.uuid(),
  kind: z.enum(ID_KINDS),
  ids: z.array(z.uuid()),
});

/** A service has done all that it knows of. It answers again whenever another lists more. */
export const erasureApplied = erasureWorkSchema.extend({
  erasure_id: z.uuid(),
  sequence: z.int().min(1),
  digest: z.string().describe('Of the listed ids. The erasure is complete when all services give the same.'),
});

/** The whole record, so that no other event is needed to know it. */
export const erasureClosed = request.extend({
  status: z.enum(['complete', 'refused']),
  services: z.array(erasureWorkSchema),
});

export type ErasureWork = z.infer<typeof erasureWorkSchema>;
