import type { Logger } from '@moderato/observability';
import type { Environment } from '@moderato/settings';
import { pointerTo } from '@moderato/text';
import { z } from 'zod';
import { MAX_FIELD_ANSWER_LENGTH, renderedFieldSchema, type RenderedField } from './form/field-answers';
import { loadPlugins, type LoadedPlugin } from './loading/load-plugins';
import { FILTER_METHODS, type Method } from './loading/shape';
import { PluginError } from './plugin-error';
import { readModuleSettings } from './settings';

/** A policy's mention of a plugin. */
export interface PluginUse {
  plugin: string;
  options: Record<string, unknown>;
  timeout_ms: number;
}

/** The plugins that the operator has named. Their threads contain accidents, and are no sandbox. */
export class PluginHost {
  static async open(environment: Environment, logger: Logger): Promise<PluginHost> {
    return new PluginHost(await loadPlugins(readModuleSettings(environment), logger), logger);
  }

  readonly names: string[];

  private constructor(
    private readonly plugins: Map<string, LoadedPlugin>,
    private readonly logger: Logger,
  ) {
    this.names = [...plugins.keys()];
  }

  has(name: string, method: Method): boolean {
    return this.plugins.get(name)?.methods.includes(method) ?? false;
  }

  hasField(name: string): boolean {
    return this.has(name, 'field.render');
  }

  hasFilter(name: string): boolean {
    return FILTER_METHODS.some((method) => this.has(name, method));
  }

  renderField(use: PluginUse, secret: string): Promise<RenderedField> {
    return this.call(use, 'field.render', [{ secret, options: use.options }], renderedFieldSchema);
  }

  async verifyField(use: PluginUse, secret: string, answer: string): Promise<boolean> {
    if (answer.length > MAX_FIELD_ANSWER_LENGTH) return false;
    return this.call(use, 'field.verify', [{ secret, answer, options: use.options }], z.boolean());
  }

  /** Rejects with a `PluginError` unless the method answers in time, and as `expected`. */
  async call<Answer>(
    use: PluginUse,
    method: Method,
    args: unknown[],
    expected: z.ZodType<Answer>,
  ): Promise<Answer> {
    const { plugin, timeout_ms } = use;
    try {
      const runner = this.has(plugin, method) && this.plugins.get(plugin)?.runner;
      if (!runner)
        throw new PluginError(`No plugin of this name with ${method} is loaded.`, { wasDelivered: false });
      const answer = expected.safeParse(await runner.run({ plugin, method, args }, timeout_ms));
      if (answer.success) return answer.data;
      // The path has only keys that we expect. Zod's own message could quote the answer.
      const pointer = pointerTo(answer.error.issues[0]?.path ?? []);
      throw new PluginError(
        `The plugin's ${method} gave an answer that is not valid${pointer && ` at ${pointer}`}.`,
      );
    } catch (error) {
      if (error instanceof PluginError)
        this.logger.warn({ plugin, reason: error.message, at: error.at }, 'A plugin failed');
      throw error;
    }
  }

  async close(): Promise<void> {
    const runners = new Set(Array.from(this.plugins.values(), ({ runner }) => runner));
    await Promise.all(Array.from(runners, (runner) => runner.close()));
  }
}
