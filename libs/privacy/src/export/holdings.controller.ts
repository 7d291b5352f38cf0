import { Database } from '@moderato/database';
import { ID_KINDS } from '@moderato/events';
import { invalid } from '@moderato/http';
import { EventServer } from '@moderato/messaging';
import { faultsOf } from '@moderato/policy';
import { Access, AUDITORS, CurrentSite, type Site } from '@moderato/tenancy';
import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { ApiExcludeController } from '@nestjs/swagger';
import { z } from 'zod';
import { PersonName, personNamed, personSchema, type Person } from '../people/person';
import { search, type Found } from '../people/search';
import { PersonalData } from '../personal-data';
import { recordsAt, recordsOf, type RecordPage } from './holding';

const CATCH_UP_MS = 3000;

const ids = z.array(z.uuid()).max(1000);
const time = z.iso
  .datetime({ offset: true, error: 'must be a time with its zone, such as 2026-03-01T12:00:00Z' })
  .regex(/^[1-8]/, 'must be in a year from 1000 to 8999')
  .transform((text) => new Date(text).toISOString())
  .nullish();
const question = z
  .object({ person: personSchema, from: time, to: time })
  .refine(({ from, to }) => !from || !to || from < to, { path: ['to'], error: 'must be after from' });
const searchQuestion = question.safeExtend({ comments: ids.optional() });
const recordsQuestion = question.safeExtend({
  listed: z.object({ kind: z.enum(ID_KINDS), ids }).optional(),
  at: z.object({ holding: z.int().min(0), after: z.uuid().nullable() }).default({ holding: 0, after: null }),
});

export type SearchQuestion = z.input<typeof searchQuestion>;
export type RecordsQuestion = z.input<typeof recordsQuestion>;

/** What the gateway composes an export from, with its caller's credentials. It forwards none of it. */
@ApiExcludeController()
@Access(AUDITORS)
@Controller('holdings')
export class HoldingsController {
  constructor(
    private readonly database: Database,
    private readonly data: PersonalData,
    private readonly events: EventServer,
  ) {}

  @Post('person')
  @HttpCode(200)
  person(@Body() name: PersonName): Person {
    return personNamed(name);
  }

  @Post('search')
  @HttpCode(200)
  async search(@CurrentSite() { slug: site }: Site, @Body() body: unknown): Promise<Found> {
    const { comments, ...scope } = read(searchQuestion, body);
    // What they did a moment ago belongs in it too. Behind a backlog, the export goes on.
    if (!comments) await this.events.catchUpAll(CATCH_UP_MS);
    return search(this.database, this.data.searches, { ...scope, site }, comments);
  }

  @Post('records')
  @HttpCode(200)
  records(@CurrentSite() { slug: site }: Site, @Body() body: unknown): Promise<RecordPage> {
    const { listed, at, ...asked } = read(recordsQuestion, body);
    const [{ holdings }, scope] = [this.data, { ...asked, site }];
    return listed
      ? recordsOf(this.database, holdings, scope, listed)
      : recordsAt(this.database, holdings, scope, at);
  }
}

function read<Value>(schema: z.ZodType<Value>, body: unknown): Value {
  const { data, error } = schema.safeParse(body);
  if (error) throw invalid(error.issues.flatMap(faultsOf));
  return data;
}
