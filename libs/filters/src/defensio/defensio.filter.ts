import type { DefensioConfig } from '@moderato/policy';
import type { Filter, FilterContext, Finding } from '../chain/filter';
import { openAccount, safeReference, type Account } from '../outside/account';
import { behindBreaker } from '../outside/calls';
import { hit, NOT_SET_UP } from '../outside/findings';
import {
  asFeedback,
  asQuestion,
  FORM_HEADERS,
  formOf,
  post,
  urlUnder,
  type Fields,
  type Manner,
} from '../outside/post';
import { accepted, resultOf, unreadable, type DefensioResult } from './defensio-answer';
import { defensioFields } from './defensio-fields';

const CORRECTIONS = { spam: 'report-false-negatives', ham: 'report-false-positives' };

export function defensioFilter(config: DefensioConfig, context: FilterContext): Filter {
  const { key, base_url: baseUrl } = config;
  if (key === null) return NOT_SET_UP;

  const open = () => openAccount(context, key, config.owner_url);
  const call = async (account: Account, action: string, fields: Fields, manner: Manner) => {
    const url = urlUnder(baseUrl, `blog/1.2/${action}/${encodeURIComponent(account.key)}.yaml`);
    const body = formOf({ 'owner-url': account.siteUrl, ...fields });
    return resultOf(await post(context, { url, headers: FORM_HEADERS, body, ...manner }));
  };

  return {
    isSlow: true,

    async check(comment) {
      const account = open();
      return behindBreaker(context, `defensio ${baseUrl}`, async () => {
        const result = await call(account, 'audit-comment', defensioFields(comment), asQuestion(config));
        return findingOf(accepted(result), account);
      });
    },

    // The protocol can report only mistakes, and only of comments that it has audited.
    async feedback(_comment, label, reference) {
      const [verdict, signatures] = reference?.split(':') ?? [];
      if (signatures === undefined || verdict === label) return;
      accepted(await call(open(), CORRECTIONS[label], { signatures }, asFeedback(config)));
    },

    async verifyKey() {
      const { status } = await call(open(), 'validate-key', {}, asQuestion(config));
      return status === 'success';
    },
  };
}

function findingOf({ spam, spaminess, signature }: DefensioResult, account: Account): Finding {
  if (spam === undefined) throw unreadable();
  const status = spam ? 'spam' : 'ham';
  const token = safeReference(signature, account);
  const degree = spaminess === undefined ? '' : `, with a spaminess of ${Number(spaminess.toFixed(4))}`;
  return {
    status,
    score: spam ? 1 : 0,
    hits: spam ? [hit('defensio_spam', 1, `Defensio calls it spam${degree}.`)] : [],
    reference: token && `${status}:${token}`,
  };
}
