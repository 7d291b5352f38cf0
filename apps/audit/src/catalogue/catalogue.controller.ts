import { asyncApiDocument } from '@moderato/events';
import { Answers, Summary } from '@moderato/http';
import { Environment } from '@moderato/settings';
import { Access, AUDITORS } from '@moderato/tenancy';
import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';

@ApiTags('Audit')
@Access(AUDITORS)
@Controller('api/v1/admin/audit/catalogue')
export class CatalogueController {
  constructor(private readonly environment: Environment) {}

  @Get()
  @Summary('Fetch the event catalogue')
  @Answers(200, z.looseObject({ asyncapi: z.string() }), "An AsyncAPI document, with this instance's topics.")
  getEventCatalogue(): object {
    return asyncApiDocument(this.environment.text('KAFKA_TOPIC_PREFIX'));
  }
}
