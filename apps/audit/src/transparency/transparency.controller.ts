import { Answers, Summary } from '@moderato/http';
import { Access, CurrentSlugs, STAFF } from '@moderato/tenancy';
import { Controller, Get, Query, StreamableFile } from '@nestjs/common';
import { ApiResponse, ApiTags } from '@nestjs/swagger';
import { PeriodQuery } from '../export/period.dto';
import { csvOf } from './csv';
import { transparencyView, type TransparencyView } from './figures';
import { Transparency } from './transparency';

@ApiTags('Audit')
@Access(STAFF, { orAllSites: true })
@Controller('api/v1/admin/audit')
export class TransparencyController {
  constructor(private readonly transparency: Transparency) {}

  @Get('transparency')
  @Summary('Fetch the transparency report', 'By default, of the last 30 days. A period has at most 3,660.')
  @Answers(200, transparencyView, 'The figures of the period, and of each of its days.')
  getTransparencyReport(
    @CurrentSlugs() sites: string[],
    @Query() query: PeriodQuery,
  ): Promise<TransparencyView> {
    return this.transparency.report(sites, query);
  }

  @Get('transparency.csv')
  @Summary('Download the transparency report for a spreadsheet')
  @ApiResponse({
    status: 200,
    description: 'A row for each day, then `total`.',
    content: { 'text/csv': { schema: { type: 'string' } } },
  })
  async getTransparencyCsv(
    @CurrentSlugs() sites: string[],
    @Query() query: PeriodQuery,
  ): Promise<StreamableFile> {
    const report = await this.transparency.report(sites, query);
    return new StreamableFile(Buffer.from(csvOf(report)), {
      type: 'text/csv; charset=utf-8',
      disposition: `attachment; filename="transparency-${report.from.slice(0, 10)}.csv"`,
    });
  }
}
