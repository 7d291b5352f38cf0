import type { AkismetConfig } from '@moderato/policy';
import type { Filter, FilterContext } from '../chain/filter';
import { openAccount, safeReference } from '../outside/account';
import { behindBreaker } from '../outside/calls';
import { NOT_SET_UP } from '../outside/findings';
import {
  asFeedback,
  asQuestion,
  FORM_HEADERS,
  formOf,
  post,
  successful,
  urlUnder,
  type Manner,
} from '../outside/post';
import { findingOf, oneOf } from './akismet-answer';
import { akismetFields } from './akismet-fields';
import { withRelayedClient } from './relayed-client';

const THANKS = 'Thanks for making the web a better place.';

export function akismetFilter(config: AkismetConfig, context: FilterContext): Filter {
  const { key, base_url: baseUrl } = config;
  if (key === null) return NOT_SET_UP;

  const open = () => openAccount(context, key, config.blog);
  const call = async (method: string, body: string, manner: Manner) =>
    successful(
      await post(context, {
        url: urlUnder(baseUrl, `1.1/${method}`),
        headers: FORM_HEADERS,
        body,
        ...manner,
      }),
    );
  const expecting = (bodies: string[], manner: Manner) => async (method: string, form: string) =>
    oneOf(bodies, await call(method, form, manner));

  return {
    isSlow: true,

    // Not through akismet-api, which hides the headers that tell of blatant spam and of a suspended key.
    async check(comment) {
      const account = open();
      const form = formOf({
        api_key: account.key,
        blog: account.siteUrl,
        blog_charset: 'UTF-8',
        recheck_reason: comment.revision > 1 ? 'edit' : null,
        ...akismetFields(comment, context.isTest),
      });
      return behindBreaker(context, `akismet ${baseUrl}`, async () => {
        const answer = await call('comment-check', form, asQuestion(config));
        return { ...findingOf(answer), reference: safeReference(answer.headers['x-akismet-guid'], account) };
      });
    },

    async feedback(comment, label) {
      const fields = akismetFields(comment, context.isTest);
      await withRelayedClient(open(), expecting([THANKS], asFeedback(config)), (client) =>
        label === 'spam' ? client.submitSpam(fields) : client.submitHam(fields),
      );
    },

    async verifyKey() {
      const forward = expecting(['valid', 'invalid'], asQuestion(config));
      return withRelayedClient(open(), forward, (client) => client.verifyKey());
    },
  };
}
