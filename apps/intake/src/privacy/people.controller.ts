import { Database } from '@moderato/database';
import { Answers, Problem, Refuses, Summary } from '@moderato/http';
import { PersonName, personNamed, personSchema, queryIn } from '@moderato/privacy';
import { Access, AUDITORS, CurrentSite, type Site } from '@moderato/tenancy';
import { Body, Controller, HttpCode, Post } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { identify, THEIR_COMMENTS } from './identify';

const foundView = personSchema.extend({ comments: z.int().describe('How many are theirs, in any status.') });

@ApiTags('Audit')
@Access(AUDITORS)
@Controller('api/v1/admin/audit/people')
export class PeopleController {
  constructor(private readonly database: Database) {}

  @Post('find')
  @HttpCode(200)
  @Summary(
    'Find out whom an export or an erasure would be about',
    'It is a POST to keep addresses out of access logs.',
  )
  @Answers(200, foundView, 'The person, with the member behind the address and the addresses of the member.')
  @Refuses({ 409: 'Several members share the address.' })
  async findPerson(
    @CurrentSite() { slug: site }: Site,
    @Body() name: PersonName,
  ): Promise<z.infer<typeof foundView>> {
    const person = await identify(this.database, site, personNamed(name));
    if (!person) {
      throw new Problem(
        409,
        'ambiguous_person',
        'Several members share that address. Name one by their user_id.',
      );
    }
    const statement = `SELECT count(*)::integer AS comments FROM comments WHERE ${THEIR_COMMENTS}`;
    const [counted] = await queryIn<{ comments: number }>(this.database, { site, person }, statement);
    return { ...person, comments: counted?.comments ?? 0 };
  }
}
