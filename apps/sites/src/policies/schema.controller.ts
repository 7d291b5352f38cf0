import { Answers, Summary } from '@moderato/http';
import { policyJsonSchema, type PolicyDocument } from '@moderato/policy';
import { Access } from '@moderato/tenancy';
import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';

@ApiTags('Policies')
@Access(['visitor', 'site', 'operator'], { perSite: false })
@Controller('api/v1/policy-schema.json')
export class SchemaController {
  private schema: PolicyDocument | undefined;

  @Get()
  @Summary("Fetch the policy document's JSON Schema")
  @Answers(200, z.record(z.string(), z.unknown()), 'JSON Schema 2020-12.')
  getPolicySchema(): PolicyDocument {
    return (this.schema ??= policyJsonSchema());
  }
}
