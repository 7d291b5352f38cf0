import { COMMENT_STATUSES } from '@moderato/policy';
import { z } from 'zod';
import { CASE_ACTIONS } from '../rulings/actions';
import { MAX_REASON_LENGTH, MAX_STEP } from '../rulings/rulings.dto';

export const MAX_BULK_ITEMS = 500;

const step = z.int().min(0).max(MAX_STEP).nullish();

export const bulkRequest = z.strictObject({
  action: z.enum(CASE_ACTIONS).describe('A status to set, `dismiss` for the reports, or `undo`.'),
  items: z
    .array(z.strictObject({ id: z.uuid().toLowerCase(), revision: step, sequence: step }))
    .min(1)
    .max(MAX_BULK_ITEMS)
    .describe('With the `revision` and `sequence` that you read, one that has changed since fails.'),
  reason: z.string().trim().min(1).max(MAX_REASON_LENGTH).nullish(),
  force: z.boolean().nullish().describe("Act in spite of colleagues' claims."),
});

const position = z.object({ id: z.uuid(), revision: z.int(), sequence: z.int() });

const itemResult = z.discriminatedUnion('outcome', [
  position.extend({ outcome: z.enum(['changed', 'unchanged']), status: z.enum(COMMENT_STATUSES) }),
  z.object({
    id: z.uuid(),
    outcome: z.literal('failed'),
    code: z.string().describe('The error that this action would get on its own.'),
    detail: z.string(),
  }),
]);

export const undoList = z.array(position).describe('The `items` for a bulk `undo` of these rulings.');

export const bulkView = z.object({ items: z.array(itemResult), undo: undoList });

export type BulkRequest = z.infer<typeof bulkRequest>;
export type BulkView = z.infer<typeof bulkView>;
