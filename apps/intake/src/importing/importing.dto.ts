import { importOutcome, MAX_IMPORT_BATCH, portableComment } from '@moderato/events';
import { z } from 'zod';

const position = z.uint32().default(0).describe('Orders comments of the same moment.');

export const batchSchema = z.strictObject({
  source: z
    .string()
    .regex(/^[\w .-]{1,60}$/, 'must be 1 to 60 ASCII letters, digits, spaces, dots or dashes')
    .describe('The system that they come from, as moderators are told.'),
  dry_run: z.boolean().default(false),
  comments: z
    .array(portableComment.extend({ position }))
    .max(MAX_IMPORT_BATCH)
    .describe('A parent goes before its replies, in this batch or an earlier one.'),
});

export const EXAMPLE_BATCH = {
  source: 'Old blog',
  comments: [
    {
      origin_id: '6f1c0a52-93b1-4d0e-8a55-0c2d3e4f5a6b',
      target_type: 'article',
      target_id: '45',
      status: 'visible',
      content: 'Thank you, this cleared things up.',
      author: { name: 'Reader' },
      created_at: '2014-04-29T15:21:27Z',
    },
  ],
};

export const outcomesView = z.object({
  outcomes: z.array(importOutcome).describe('One for each comment, in their order.'),
});

export type Batch = z.infer<typeof batchSchema>;
export type Arrival = Batch['comments'][number];
