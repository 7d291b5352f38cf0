import { checkpointSchema, type Checkpoint } from '@moderato/archive';
import { Answers, PageQuery, pageSchema, Summary, type Page } from '@moderato/http';
import { EventServer } from '@moderato/messaging';
import { Controller, Get, Post, Query } from '@nestjs/common';
import { ApiTags } from '@nestjs/swagger';
import { z } from 'zod';
import { catchUp } from '../archive/catch-up';
import { ChainAccess, CurrentChain } from '../archive/current-chain';
import { PeriodQuery } from '../export/period.dto';
import { AuditKeys } from './audit-keys';
import { Checkpoints } from './checkpoints';

const keysView = z.object({
  current: z.string().describe('The Ed25519 public key that signs now, in hex.'),
  trusted: z.array(z.string()).describe('That one, and those that it has replaced.'),
});

@ApiTags('Audit')
@ChainAccess()
@Controller('api/v1/admin/audit')
export class CheckpointsController {
  constructor(
    private readonly checkpoints: Checkpoints,
    private readonly keys: AuditKeys,
    private readonly events: EventServer,
  ) {}

  @Post('checkpoints')
  @Summary('Sign where the chain ends now', 'Keep it elsewhere, and hand it to a later verification.')
  @Answers(201, checkpointSchema, 'The checkpoint.')
  async createCheckpoint(@CurrentChain() chain: string): Promise<Checkpoint> {
    await catchUp(this.events);
    return this.checkpoints.make(chain);
  }

  @Get('checkpoints')
  @Summary("List the chain's checkpoints")
  @Answers(200, pageSchema(checkpointSchema), 'Those of the period, newest first.')
  listCheckpoints(
    @CurrentChain() chain: string,
    @Query() period: PeriodQuery,
    @Query() page: PageQuery,
  ): Promise<Page<Checkpoint>> {
    return this.checkpoints.list(chain, period, page);
  }

  @Get('keys')
  @Summary('Fetch the public keys of checkpoints and exports')
  @Answers(200, keysView, 'They are the same for every chain.')
  getAuditKeys(): z.infer<typeof keysView> {
    return { current: this.keys.current.publicKey, trusted: this.keys.trusted };
  }
}
