import { actorSchema, type Actor } from '@moderato/events';
import { Answers, Summary } from '@moderato/http';
import { Access, CurrentActor } from '@moderato/tenancy';
import { Controller, Get } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';

@ApiTags('System')
@Access(['operator'], { perSite: false })
@Controller('api/v1/admin/me')
export class CallerController {
  @Get()
  @Summary('Check a token')
  @Answers(200, actorSchema, 'The name under which this caller is recorded.')
  getCaller(@CurrentActor() actor: Actor): Actor {
    return actor;
  }
}
