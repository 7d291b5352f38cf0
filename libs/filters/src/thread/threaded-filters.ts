import type { CommentSubmitted } from '@moderato/events';
import type { FilterConfig } from '@moderato/policy';
import { campaignsFilter } from '../campaigns/campaigns.filter';
import { FilterFailure, type Filter, type FilterContext } from '../chain/filter';
import type { FilterThread } from './filter-thread';
import { READERS, type ReaderConfig, type Reading } from './messages';

/** Stand-ins for those of a chain's filters that read the text. One trip to the thread serves them all. */
export function threadedFilters(
  chain: FilterConfig[],
  context: FilterContext,
  thread: FilterThread,
): Map<FilterConfig, Filter> {
  const { site, models } = context;
  const configs = chain.filter((config): config is ReaderConfig => config.enabled && isReader(config));
  const recipe = { site, configs };
  const hasModel = configs.some(({ use }) => use === 'model');
  const trips = new WeakMap<CommentSubmitted, Promise<Reading[]>>();

  const taughtFor = (comment: CommentSubmitted) =>
    models.taughtTo(site.slug).catch((error: unknown) => {
      // After an outage the very same comment comes again, and must not meet this failure.
      trips.delete(comment);
      throw error;
    });

  const travel = async (comment: CommentSubmitted) =>
    thread.read({ recipe, comment, taught: hasModel ? await taughtFor(comment) : undefined });

  const read = async <Part extends 'finding' | 'fingerprint'>(
    comment: CommentSubmitted,
    at: number,
    part: Part,
  ) => {
    const trip = trips.get(comment) ?? travel(comment);
    trips.set(comment, trip);
    const reading = (await trip)[at];
    const found = reading?.[part];
    if (!found) throw errorOf(reading);
    return found as NonNullable<Reading[Part]>;
  };

  const filterOf = (config: ReaderConfig, at: number): Filter =>
    config.use === 'campaigns'
      ? campaignsFilter(config, context, async (comment) => {
          const { sketch, domains } = await read(comment, at, 'fingerprint');
          return { sketch: sketch === undefined ? undefined : Buffer.from(sketch, 'base64'), domains };
        })
      : { check: (comment) => read(comment, at, 'finding') };

  return new Map(configs.map((config, at) => [config, filterOf(config, at)]));
}

function isReader({ use }: FilterConfig): boolean {
  return READERS.some((reader) => reader === use);
}

function errorOf(reading: Reading | undefined): Error {
  const { message = 'The thread gave no reading.', stack, isForeseen } = reading?.error ?? {};
  return Object.assign(new (isForeseen ? FilterFailure : Error)(message), stack && { stack });
}
