import { SERVICE_NAMES } from '@moderato/events';
import { Answers, notFound, Summary } from '@moderato/http';
import { EventServer, Outbox } from '@moderato/messaging';
import { Readiness } from '@moderato/observability';
import { Access } from '@moderato/tenancy';
import { Controller, Get, Param } from '@nestjs/common';
import { ApiParam, ApiTags } from '@nestjs/swagger';
import { z } from 'zod';

const systemView = z.object({
  service: z.enum(SERVICE_NAMES),
  ready: z.boolean().describe('Of the instance that answered.'),
  consumers: z.array(
    z.object({
      name: z.string().describe('The consumer group.'),
      lag: z.int().nullable().describe('Events that it has yet to handle; null while the broker cannot say.'),
    }),
  ),
  outbox: z.object({
    waiting: z.int().describe('Events that are stored and not yet published.'),
    oldest_seconds: z.number().describe('How long the oldest has waited; 0 with none.'),
  }),
});

/** Every service has this route, and answers for itself. */
@ApiTags('System')
@Access(['operator'], { perSite: false })
@Controller('api/v1/admin/system')
export class SystemController {
  constructor(
    private readonly events: EventServer,
    private readonly outbox: Outbox,
    private readonly readiness: Readiness,
  ) {}

  @Get(':service')
  @Summary("Read a service's readiness and backlog", 'A service that is down gives 503.')
  @ApiParam({ name: 'service', enum: SERVICE_NAMES })
  @Answers(200, systemView, 'Counted for this request.')
  async readSystem(@Param('service') name: string): Promise<z.infer<typeof systemView>> {
    const service = SERVICE_NAMES.find((known) => known === name);
    if (service !== this.events.service) throw notFound('service');
    const [{ ready }, consumers, outbox] = await Promise.all([
      this.readiness.report(),
      this.events.lags(),
      this.outbox.backlog(),
    ]);
    return { service, ready, consumers, outbox };
  }
}
