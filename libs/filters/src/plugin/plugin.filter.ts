import type { CommentSubmitted } from '@moderato/events';
import { PluginError, type Method } from '@moderato/plugins';
import type { PluginConfig } from '@moderato/policy';
import { z } from 'zod';
import { FilterFailure, NotDelivered, type Filter, type FilterContext, type Finding } from '../chain/filter';
import { checkAnswerSchema } from './check-answer';
import { viewOf } from '../chain/comment-view';
import { findingOf, hitOf } from './findings';

const YES_OR_NO = z.boolean();

/** Asks one of the operator's plugins, by whichever of `allow`, `check`, `moderate` and `notify` it has. */
export function pluginFilter(config: PluginConfig, { plugins, site, reveal, isTest }: FilterContext): Filter {
  const { plugin, options } = config;
  const secrets = Object.fromEntries(
    Object.entries(config.secrets).map(([name, sealed]) => [name, reveal(sealed)]),
  );
  const checkAnswer = checkAnswerSchema(Object.values(secrets));
  const has = (method: Method) => plugins.has(plugin, method);

  async function ask<Answer>(
    method: Method,
    comment: CommentSubmitted,
    expected: z.ZodType<Answer>,
    more = {},
  ) {
    const args = [viewOf(comment, site), { options, secrets, is_test: isTest, ...more }];
    try {
      return await plugins.call(config, method, args, expected);
    } catch (error) {
      if (!(error instanceof PluginError)) throw error;
      throw error.wasDelivered ? new FilterFailure(error.message) : new NotDelivered(error.message);
    }
  }

  async function check(comment: CommentSubmitted): Promise<Finding> {
    if (!plugins.hasFilter(plugin))
      throw new FilterFailure('No plugin of this name with a filter is loaded.');
    if (has('allow') && !(await ask('allow', comment, YES_OR_NO))) {
      return { status: 'ham', score: 0, hits: [hitOf(plugin, 'allow')] };
    }
    const finding = findingOf(
      plugin,
      has('check') ? await ask('check', comment, checkAnswer) : { rules: [], estimates: [] },
    );
    for (const method of ['moderate', 'notify'] as const) {
      if (has(method) && (await ask(method, comment, YES_OR_NO))) finding.hits.push(hitOf(plugin, method));
    }
    return finding;
  }

  const feedback: Filter['feedback'] = async (comment, label, reference) => {
    await ask('feedback', comment, z.unknown(), { label, reference: reference ?? null });
  };
  return { isSlow: true, check, ...(has('feedback') && { feedback }) };
}
