import { FilterKit, FilterThread, type ChainLink, type OnError } from '@moderato/filters';
import { isOutage } from '@moderato/messaging';
import { currentTrace, Logger } from '@moderato/observability';
import type { Policy } from '@moderato/policy';
import { Injectable, Optional } from '@nestjs/common';
import { SharedSightings } from '../campaigns/shared-sightings';
import { SiteModels } from '../learning/site-models';

/** A site's filter chains, wired to what this service remembers. */
@Injectable()
export class Chains {
  constructor(
    private readonly kit: FilterKit,
    private readonly models: SiteModels,
    private readonly sightings: SharedSightings,
    private readonly logger: Logger,
    @Optional() private readonly thread?: FilterThread,
  ) {}

  of(
    site: { slug: string; url: string | null },
    policy: Policy,
    targetType: string,
    { isTest = false } = {},
  ): ChainLink[] {
    return this.kit.chainOf(policy, targetType, {
      site,
      isTest,
      models: this.models,
      sightings: this.sightings,
      thread: this.thread,
    });
  }

  /** With our own database away no filter has failed: the comment waits, and is scored in full later. */
  onErrorAt(site: string, traceparent = currentTrace()): OnError {
    return (filter, error) => {
      if (isOutage(error)) throw error;
      this.logger.error({ error, site, filter, traceparent }, 'A filter failed');
    };
  }
}
