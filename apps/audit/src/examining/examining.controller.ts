import { readExport, Replayer, replayReportSchema, Verifier, verifyReportSchema } from '@moderato/archive';
import { Answers, Refuses, Summary, Takes } from '@moderato/http';
import { POLICY_LIMIT_BYTES } from '@moderato/policy';
import { Body, Controller, HttpCode, Post, Query, Res } from '@nestjs/common';
import { RouteConfig } from '@nestjs/platform-fastify';
import { ApiTags } from '@nestjs/swagger';
import type { FastifyReply } from 'fastify';
import { ChainAccess, CurrentChain } from '../archive/current-chain';
import { Exporter } from '../export/exporter';
import { PeriodQuery } from '../export/period.dto';
import { Runs } from '../export/runs';
import { answerWithReport } from './answer-with-report';
import { inTurns } from './in-turns';
import { keptCheckpoints, verifyBody } from './kept-checkpoints';

const PROGRESS =
  'With `Accept: application/x-ndjson`, lines of `progress` come first, and then one with the `report`.';

@ApiTags('Audit')
@ChainAccess()
@Refuses({ 429: 'Too many runs are under way.' })
@Controller('api/v1/admin/audit')
export class ExaminingController {
  constructor(
    private readonly exporter: Exporter,
    private readonly runs: Runs,
  ) {}

  @Post('verify')
  @HttpCode(200)
  @RouteConfig({ bodyLimit: POLICY_LIMIT_BYTES })
  @Summary('Check that the archive has not been tampered with', PROGRESS)
  @Takes(verifyBody, { checkpoints: [] })
  @Answers(200, verifyReportSchema, 'The report, whether or not anything was found.')
  verifyArchive(
    @CurrentChain() chain: string,
    @Query() period: PeriodQuery,
    @Body() body: unknown,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.runs.run(chain, reply, async (answer) => {
      const kept = await keptCheckpoints(body, chain);
      await answerWithReport(answer, reply.request.headers.accept, async (onProgress) => {
        // A checkpoint vouches for the period only if the chain is followed as far as that.
        const header = await this.exporter.headerOf(
          chain,
          period,
          Math.max(0, ...kept.map(({ length }) => length)),
        );
        const lines = inTurns(this.exporter.lines(header, { verify: true }), answer.signal);
        return readExport(lines, () => new Verifier(header, { kept }), { onProgress });
      });
    });
  }

  @Post('replay')
  @HttpCode(200)
  @Summary('Derive every automatic decision again', `It changes nothing, and calls nobody. ${PROGRESS}`)
  @Answers(200, replayReportSchema, 'The report, whether or not anything differs.')
  replayDecisions(
    @CurrentChain() chain: string,
    @Query() period: PeriodQuery,
    @Res() reply: FastifyReply,
  ): Promise<void> {
    return this.runs.run(chain, reply, (answer) =>
      answerWithReport(answer, reply.request.headers.accept, async (onProgress) => {
        const header = await this.exporter.headerOf(chain, period);
        const lines = inTurns(this.exporter.lines(header, { replay: true }), answer.signal);
        return readExport(lines, () => new Replayer(header), { onProgress });
      }),
    );
  }
}
