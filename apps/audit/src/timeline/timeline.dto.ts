import { EVENT_TYPES } from '@moderato/events';
import { ChoiceField, IntegerField, pageSchema, TextField } from '@moderato/http';
import { z } from 'zod';
import { PeriodQuery } from '../export/period.dto';
import type { ArchivedEvent } from './archived';

export class TimelineQuery extends PeriodQuery {
  @IntegerField({ min: 1, max: 1_000_000, optional: true, inQuery: true, description: 'Default 1.' })
  page = 1;

  @IntegerField({ min: 1, max: 100, optional: true, inQuery: true, description: 'Default 100.' })
  page_size = 100;

  @ChoiceField(EVENT_TYPES, { optional: true, description: 'Only events of this type.' })
  type?: string;
}

export class PersonPath {
  @TextField({ max: 200 })
  id!: string;
}

export const timelineView = pageSchema(
  z.looseObject({
    id: z.uuid(),
    type: z.string(),
    source: z.string(),
    subject: z.string(),
    time: z.iso.datetime(),
    summary: z.string().describe('Who did what and why, as plain text.'),
    data: z.record(z.string(), z.unknown()),
  }),
);

export type Entry = ArchivedEvent & { summary: string };
