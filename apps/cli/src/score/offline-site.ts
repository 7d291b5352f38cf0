import { STEP } from '@moderato/events';
import {
  FilterKit,
  judge,
  MAX_LABELS_PER_CLASS,
  type ChainLink,
  type Judgement,
  type Models,
} from '@moderato/filters';
import { createLogger, type Logger } from '@moderato/observability';
import { PluginHost } from '@moderato/plugins';
import { NO_RECORD, PolicyError, type Policy } from '@moderato/policy';
import { Environment, UserError } from '@moderato/settings';
import { blankModel, exampleOf, learn, shippedModel, type Label } from '@moderato/spam-model';
import { randomBytes, randomUUID } from 'node:crypto';
import { labelledRows, type CommentRow, type ReadOptions } from '../comment-files';
import { readPolicyFile } from './policy-file';

export interface SiteOptions {
  learn?: string;
  blank?: boolean;
  policy?: string;
}

const SITE = { slug: 'offline', url: null };

/** A site with no server: the services' own filters and decision, over memory. */
export class OfflineSite {
  static async open(options: SiteOptions, reading: ReadOptions): Promise<OfflineSite> {
    // Secrets are sealed and opened within this run, so any key does.
    const environment = new Environment(process.env).with({
      MODERATO_SECRET_KEY: randomBytes(32).toString('hex'),
    });
    const logger = createLogger(environment);
    const plugins = await PluginHost.open(environment, logger);
    const kit = new FilterKit(environment, plugins);
    try {
      const policy = kit.prepare(
        SITE.slug,
        options.policy === undefined ? {} : (await readPolicyFile(options.policy)).document,
        undefined,
      );
      return new OfflineSite(policy, await modelsFor(options, reading), kit, plugins, logger);
    } catch (error) {
      throw error instanceof PolicyError
        ? new UserError(`${String(options.policy)} is no valid policy: ${error.message}`)
        : error;
    }
  }

  private readonly now = new Date().toISOString();

  private constructor(
    private readonly policy: Policy,
    private readonly models: Models,
    private readonly kit: FilterKit,
    private readonly plugins: PluginHost,
    private readonly logger: Logger,
  ) {}

  /** How many rows to judge at once. Few, if an outside service or a plugin has to answer for each. */
  get batchSize(): number {
    const types = ['', ...Object.keys(this.policy.sections)];
    return types.some((type) => this.chainOf(type).some(({ filter }) => filter.isSlow)) ? 16 : 256;
  }

  judge({ text, author, targetType = 'article', targetId = 'offline' }: CommentRow): Promise<Judgement> {
    const { id = null, name = null, email = null, url = null, ip = null, userAgent = null } = author;
    return judge(
      {
        comment_id: randomUUID(),
        revision: 1,
        sequence: STEP.submitted,
        target_type: targetType,
        target_id: targetId,
        target: null,
        parent_id: null,
        author_id: id,
        author_role: null,
        edit: null,
        failed_fields: [],
        submitted_at: this.now,
        policy_version: 1,
        personal: {
          content: text,
          author: { name, email, url, ip, user_agent: userAgent },
          owner_email: null,
        },
      },
      {
        policy: this.policy,
        chain: this.chainOf(targetType),
        target: { comments_enabled: true, published_at: null },
        record: NO_RECORD,
        onError: (filter, error) => this.logger.error({ error, filter }, 'A filter failed'),
      },
    );
  }

  async close(): Promise<void> {
    await Promise.all([this.kit.close(), this.plugins.close()]);
  }

  private chainOf(targetType: string): ChainLink[] {
    return this.kit.chainOf(this.policy, targetType, { site: SITE, isTest: true, models: this.models });
  }
}

async function modelsFor({ blank, learn: path }: SiteOptions, reading: ReadOptions): Promise<Models> {
  const base = blank ? blankModel() : shippedModel();
  if (path === undefined) return { base, taughtTo: () => Promise.resolve(undefined) };

  const latest: Record<Label, { example: Uint8Array; label: Label }[]> = { spam: [], ham: [] };
  for await (const { label, sample } of labelledRows(path, reading)) {
    if (latest[label].push({ example: exampleOf(sample), label }) > MAX_LABELS_PER_CLASS)
      latest[label].shift();
  }
  const taught = { model: await learn(base, [...latest.spam, ...latest.ham]), version: 1 };
  return { base, taughtTo: () => Promise.resolve(taught) };
}
