import type { CommentSubmitted } from '@moderato/events';
import { decodeSiteModel, shippedModel, type SiteModel } from '@moderato/spam-model';
import { campaignFingerprint } from '../campaigns/fingerprint';
import { FilterFailure, type Filter } from '../chain/filter';
import { heuristicsFilter } from '../heuristics/heuristics.filter';
import { linksFilter } from '../links/links.filter';
import { modelFilter } from '../model/model.filter';
import { wordsFilter } from '../words/words.filter';
import type { Answer, ReaderConfig, Reading, Recipe, Request } from './messages';

type Reader = (comment: CommentSubmitted) => Promise<Reading>;

/** The thread's side. It takes one request at a time. */
export class ReadingRoom {
  private readonly readers = new Map<number, Reader[]>();
  private readonly models = new Map<number | undefined, { model: SiteModel; version: number }>();
  private modelInUse: number | undefined;

  async answer({ dropped, recipes, models, jobs }: Request): Promise<Answer> {
    for (const id of dropped) for (const kept of [this.readers, this.models]) kept.delete(id);
    for (const [id, { site, configs }] of recipes) {
      this.readers.set(
        id,
        configs.map((config) => this.readerOf(config, site)),
      );
    }
    for (const [id, { version, weights }] of models) {
      this.models.set(id, { version, model: decodeSiteModel(Buffer.from(weights, 'base64')) });
    }
    const answer: Answer = [];
    for (const { recipe, model, comment } of jobs) {
      this.modelInUse = model;
      const readings: Reading[] = [];
      for (const read of this.readers.get(recipe) ?? []) readings.push(await read(comment).catch(failed));
      answer.push(readings);
    }
    return answer;
  }

  private readerOf(config: ReaderConfig, site: Recipe['site']): Reader {
    let filter: Filter | undefined;
    return async (comment) => {
      if (config.use !== 'campaigns')
        return { finding: await (filter ??= this.filterOf(config, site)).check(comment) };
      const { sketch, domains } = campaignFingerprint(comment, config, site);
      return { fingerprint: { sketch: sketch?.toString('base64'), domains } };
    };
  }

  private filterOf(config: Exclude<ReaderConfig, { use: 'campaigns' }>, site: Recipe['site']): Filter {
    if (config.use === 'heuristics') return heuristicsFilter(config);
    if (config.use === 'links') return linksFilter(config);
    if (config.use === 'words') return wordsFilter(config);
    const taughtTo = () => Promise.resolve(this.models.get(this.modelInUse));
    return modelFilter(config, { site, models: { base: shippedModel(), taughtTo } });
  }
}

function failed(thrown: unknown): Reading {
  const { message, stack } = thrown instanceof Error ? thrown : new Error(String(thrown));
  return { error: { message, stack, isForeseen: thrown instanceof FilterFailure } };
}
