import type { HttpConfig } from '@moderato/policy';
import type { Filter, FilterContext } from '../chain/filter';
import { behindBreaker, openSecret } from '../outside/calls';
import { asFeedback, asQuestion, post, successful, type Manner } from '../outside/post';
import { findingOf } from './classifier-answer';
import { requestBody } from './classifier-request';
import { signedHeaders } from './signing';

/** Asks the site's own classifier, by a signed JSON POST. */
export function classifierFilter(config: HttpConfig, context: FilterContext): Filter {
  const url = new URL(config.url);
  const call = async (headers: Record<string, string>, body: string, manner: Manner) =>
    successful(await post(context, { url, headers, body, ...manner }));

  const check: Filter['check'] = async (comment) => {
    const secret = openSecret(context, config.secret);
    const body = requestBody('comment.check', comment, context);
    const headers = signedHeaders(body, secret);
    return behindBreaker(context, `http ${config.url}`, async () => {
      const { text } = await call(headers, body, asQuestion(config));
      return findingOf(text, secret);
    });
  };

  const feedback: Filter['feedback'] = async (comment, label, reference) => {
    const body = requestBody('comment.feedback', comment, context, { label, reference: reference ?? null });
    await call(signedHeaders(body, openSecret(context, config.secret)), body, asFeedback(config));
  };

  return { isSlow: true, check, ...(config.feedback && { feedback }) };
}
