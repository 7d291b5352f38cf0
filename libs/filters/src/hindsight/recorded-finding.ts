import type { FilterConfig, FilterReport } from '@moderato/policy';
import { isDeepStrictEqual } from 'node:util';
import type { Finding } from '../chain/filter';
import { listed } from '../dnsbl/dnsbl.filter';

/** These say what is done with an answer, or how it is fetched, and not what it is. */
const ABOUT_THE_ANSWER = [
  'stop_on',
  'hold_on_failure',
  'detector',
  'timeout_ms',
  'feedback',
  'secret',
  'secrets',
];

/** Whether two filters, under whatever names, would find the same in a comment. */
export function asksTheSame(one: FilterConfig, other: FilterConfig): boolean {
  return one.use === other.use && isDeepStrictEqual(questionOf(one), questionOf(other));
}

function questionOf(config: FilterConfig): object {
  const passedOver = config.use === 'dnsbl' ? [...ABOUT_THE_ANSWER, 'action'] : ABOUT_THE_ANSWER;
  const asked = Object.entries(config).filter(([key]) => !passedOver.includes(key));
  return { ...Object.fromEntries(asked), key: 'key' in config && config.key !== null };
}

/** What the filter `now` would have found, given the report of one that asked the same `then`. */
export function recordedFinding(report: FilterReport, then: FilterConfig, now: FilterConfig): Finding {
  const { status, score, rules, model, stop } = report;
  if (now.use === 'dnsbl' && rules[0]) return listed(now, rules[0].detail);
  return {
    status,
    score,
    model,
    hits: rules.map((rule) => ({ ...rule, excerpts: [] })),
    // The policy's stop is the draft's to decide again. The filter's own stands.
    stop: stop && !then.stop_on.some((ending) => ending === status),
  };
}
