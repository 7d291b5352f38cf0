import { Batcher } from '@moderato/concurrency';
import type { CommentSubmitted } from '@moderato/events';
import { encodeSiteModel, type SiteModel } from '@moderato/spam-model';
import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
import type { Answer, Reading, Recipe, Request } from './messages';

/** Few enough that the first comments of a rush move on while the others are read. */
const BATCH_SIZE = 100;
const YOUNG_GENERATION_MB = 12;

interface Job {
  recipe: Recipe;
  taught: { model: SiteModel; version: number } | undefined;
  comment: CommentSubmitted;
}

/** Reads comments on another thread, for a process that also answers requests. */
export class FilterThread {
  private readonly jobs = new Batcher((jobs: Job[]) => this.send(jobs), {
    maxSize: BATCH_SIZE,
    // A comment that ends the thread must not let the others of its batch through unread.
    mayBeOneItem: () => true,
  });
  private readonly unused = new FinalizationRegistry((id: number) => this.dropped.push(id));
  private readonly dropped: number[] = [];
  private ids = new WeakMap<object, number>();
  private lastId = 0;
  private worker: Worker | undefined;

  /** @param file The build of `filter-thread.worker.ts`. */
  constructor(private readonly file: URL | string) {
    this.worker = this.start();
  }

  read(job: Job): Promise<Reading[]> {
    return this.jobs.add(job);
  }

  async close(): Promise<void> {
    await this.jobs.idle();
    await this.worker?.terminate();
  }

  private start(): Worker {
    const worker = new Worker(this.file, {
      resourceLimits: { maxYoungGenerationSizeMb: YOUNG_GENERATION_MB },
    });
    // The batch in hand fails with the error, and the next one gets a new thread.
    return worker.on('error', () => {
      this.worker = undefined;
      this.ids = new WeakMap();
    });
  }

  private async send(jobs: Job[]): Promise<(job: Job) => Reading[]> {
    const worker = (this.worker ??= this.start());
    const request: Request = { dropped: this.dropped.splice(0), recipes: [], models: [], jobs: [] };
    request.jobs = jobs.map(({ recipe, taught, comment }) => ({
      comment,
      recipe: this.idOf(recipe, request.recipes, () => recipe),
      model:
        taught &&
        this.idOf(taught.model, request.models, () => ({
          version: taught.version,
          weights: Buffer.from(encodeSiteModel(taught.model)).toString('base64'),
        })),
    }));
    worker.postMessage(JSON.stringify(request));
    const [text] = (await once(worker, 'message')) as [string];
    const readings = new Map((JSON.parse(text) as Answer).map((reading, at) => [jobs[at], reading]));
    return (job) => readings.get(job) ?? [];
  }

  private idOf<Sent>(thing: object, news: [number, Sent][], encode: () => Sent): number {
    const known = this.ids.get(thing);
    if (known !== undefined) return known;
    const id = ++this.lastId;
    this.ids.set(thing, id);
    this.unused.register(thing, id);
    news.push([id, encode()]);
    return id;
  }
}
