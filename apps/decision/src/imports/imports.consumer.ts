import type { DomainEvent } from '@moderato/events';
import { IMPORT_LANE } from '@moderato/messaging';
import { SiteDirectory } from '@moderato/tenancy';
import { Controller } from '@nestjs/common';
import { EventPattern, Payload } from '@nestjs/microservices';
import { Cases } from '../cases/cases';
import { Indexer } from '../search/indexer';
import { openImportedCase } from './imported-case';

/** Standalone shares its thread with the verdicts, which wait for as long as one step takes. */
const STEP_SIZE = 100;

@Controller()
export class ImportsConsumer {
  constructor(
    private readonly directory: SiteDirectory,
    private readonly cases: Cases,
    private readonly indexer: Indexer,
  ) {}

  @EventPattern('comment.imported', IMPORT_LANE)
  async onImported(@Payload() events: DomainEvent<'comment.imported'>[]): Promise<void> {
    for (let at = 0; at < events.length; at += STEP_SIZE) {
      const tasks = events.slice(at, at + STEP_SIZE).map(async (event) => {
        const { site, data } = event;
        return {
          site,
          id: data.comment_id,
          event,
          policy: await this.directory.policyAt(site, data.policy_version),
        };
      });
      await this.cases.change(await Promise.all(tasks), openImportedCase, { areLikelyNew: true });
      // Here, so that the import waits for the index, and leaves searches no backlog to read.
      await this.indexer.indexNow();
    }
  }
}
