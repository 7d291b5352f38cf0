import { Refuses, Summary } from '@moderato/http';
import { Controller, Get, Query, Res } from '@nestjs/common';
import { ApiResponse, ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { ChainAccess, CurrentChain } from '../archive/current-chain';
import { Exporter } from './exporter';
import { JSON_LINES } from './long-answer';
import { PeriodQuery } from './period.dto';
import { Runs } from './runs';

@ApiTags('Audit')
@ChainAccess()
@Controller('api/v1/admin/audit')
export class ExportController {
  constructor(
    private readonly exporter: Exporter,
    private readonly runs: Runs,
  ) {}

  @Get('export')
  @Summary('Export the archive', 'It can be verified and replayed with no server. It holds personal data.')
  @ApiResponse({
    status: 200,
    description: 'JSON Lines: a header, the entries, and a closing line.',
    headers: { 'Moderato-Entries': { description: 'How many are to come.', schema: { type: 'integer' } } },
    content: { [JSON_LINES]: { schema: { type: 'string' } } },
  })
  @Refuses({ 429: 'Too many runs are under way.' })
  exportArchive(
    @CurrentChain() chain: string,
    @Query() period: PeriodQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.runs.run(chain, reply, async (answer) => {
      const header = await this.exporter.headerOf(chain, period);
      answer.begin(JSON_LINES, { 'moderato-entries': header.last - header.first + 1 });
      for await (const lines of this.exporter.lines(header, { verify: true, replay: true })) {
        await answer.write(lines.map(({ text }) => `${text}\n`).join(''));
      }
      answer.end();
    });
  }
}
