import { createEvent, newId, type Actor } from '@moderato/events';
import { Answers, IdParam, PageQuery, pageSchema, Summary, type Page } from '@moderato/http';
import { Outbox } from '@moderato/messaging';
import { personNamed, PersonSeal } from '@moderato/privacy';
import { Access, AUDITORS, CurrentActor, CurrentSite, type Site } from '@moderato/tenancy';
import { Body, Controller, Get, HttpCode, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { PeriodQuery } from '../export/period.dto';
import { ErasureRecords } from './erasure-records';
import { ErasureFilter, erasureView, NewErasure, type ErasureView } from './erasure.dto';

@ApiTags('Audit')
@Access(AUDITORS)
@Controller('api/v1/admin/audit/erasures')
export class ErasuresController {
  constructor(
    private readonly records: ErasureRecords,
    private readonly seal: PersonSeal,
    private readonly outbox: Outbox,
  ) {}

  @Post()
  @HttpCode(202)
  @Summary(
    'Erase a person in every service',
    'It cannot be undone. What they do afterwards is kept as usual.',
  )
  @Answers(202, erasureView, 'Its record. Fetch it until it is no longer `pending`.')
  async erasePerson(
    @CurrentSite() { slug: site }: Site,
    @Body() { reference = null, ...name }: NewErasure,
    @CurrentActor() by: Actor,
  ): Promise<ErasureView> {
    const id = newId();
    const request = { erasure_id: id, by, reference, requested_at: new Date().toISOString() };
    const personal = { sealed_person: this.seal.seal(id, personNamed(name)) };
    await this.outbox.transaction(async (transaction, emit) => {
      await this.records.add(transaction, site, request);
      emit(createEvent('audit', 'erasure.requested', { site, subject: id, data: { ...request, personal } }));
    });
    return this.records.get(site, id);
  }

  @Get()
  @Summary('List erasures')
  @Answers(200, pageSchema(erasureView), 'Those requested in the period, newest first.')
  listErasures(
    @CurrentSite() site: Site,
    @Query() { status }: ErasureFilter,
    @Query() { from, to }: PeriodQuery,
    @Query() page: PageQuery,
  ): Promise<Page<ErasureView>> {
    return this.records.list(site.slug, { status, from, to }, page);
  }

  @Get(':id')
  @Summary("Fetch an erasure's record")
  @Answers(200, erasureView, 'Which services are done, and what each has erased and kept.')
  getErasure(@CurrentSite() site: Site, @IdParam('erasure') id: string): Promise<ErasureView> {
    return this.records.get(site.slug, id);
  }
}
