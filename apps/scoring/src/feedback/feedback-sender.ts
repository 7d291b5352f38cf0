import { FilterFailure, NotDelivered, type ChainLink } from '@moderato/filters';
import { Logger } from '@moderato/observability';
import { SiteDirectory } from '@moderato/tenancy';
import { Injectable } from '@nestjs/common';
import { Chains } from '../scoring/chains';
import type { Feedback, Job } from '../slow-lane/slow-jobs';

/** About a day's worth. */
const MAX_ATTEMPTS = 60;

@Injectable()
export class FeedbackSender {
  constructor(
    private readonly directory: SiteDirectory,
    private readonly chains: Chains,
    private readonly logger: Logger,
  ) {}

  /** The filters that take feedback. From today's policy, because a key may have been replaced since. */
  async listeners(slug: string, targetType: string): Promise<ChainLink[]> {
    const site = await this.directory.site(slug);
    return site
      ? this.chains.of(site, site.policy, targetType).filter(({ filter }) => filter.feedback !== undefined)
      : [];
  }

  /** Says whether the job is over. A service counts each report, so one that may have arrived is not repeated. */
  async send(
    { site, attempts, was_interrupted }: Job,
    { filter: name, comment, label, reference }: Feedback,
  ): Promise<boolean> {
    if (was_interrupted) return true;
    const link = (await this.listeners(site, comment.target_type)).find((listener) => listener.name === name);
    try {
      await link?.filter.feedback?.(comment, label, reference);
      return true;
    } catch (error) {
      const isOver = !(error instanceof NotDelivered) || attempts >= MAX_ATTEMPTS;
      const fields = error instanceof FilterFailure ? { cause: error.message } : { error };
      this.logger.warn(
        { site, filter: name, ...fields },
        isOver ? 'Feedback has failed' : 'Cannot send feedback yet',
      );
      return isOver;
    }
  }
}
