import { FilterFailure } from '@moderato/filters';
import { Answers, notFound, Summary, TextField } from '@moderato/http';
import { Access, ADMINS, CurrentSite, type Site } from '@moderato/tenancy';
import { Controller, HttpCode, Param, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { Chains } from '../scoring/chains';

class KeyCheckQuery {
  @TextField({ max: 30, optional: true, description: "For a section's own filter." })
  target_type?: string;
}

const keyCheckView = z.object({
  valid: z.boolean().nullable().describe('Null when the service could not be asked.'),
  error: z.string().optional(),
});

@ApiTags('Policies')
@Access(ADMINS)
@Controller('api/v1/admin/filters/:name/verify-key')
export class KeyCheckController {
  constructor(private readonly chains: Chains) {}

  @Post()
  @HttpCode(200)
  @Summary("Ask a filter's outside service whether its key works")
  @Answers(200, keyCheckView, "The service's answer.")
  async verifyFilterKey(
    @CurrentSite() site: Site,
    @Param('name') name: string,
    @Query() { target_type = '' }: KeyCheckQuery,
  ): Promise<z.infer<typeof keyCheckView>> {
    const filter = this.chains.of(site, site.policy, target_type).find((link) => link.name === name)?.filter;
    if (!filter?.verifyKey) throw notFound('filter with a key to check');
    try {
      return { valid: await filter.verifyKey() };
    } catch (error) {
      if (error instanceof FilterFailure) return { valid: null, error: error.message };
      throw error;
    }
  }
}
