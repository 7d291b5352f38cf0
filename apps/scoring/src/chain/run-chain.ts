import type { CommentSubmitted, Evidence } from '@moderato/events';
import type { FilterConfig, FilterReport } from '@moderato/policy';
import { excerpt } from '@moderato/text';
import type { Filter, Finding } from './filter';

const MAX_EXCERPTS = 10;
const MAX_EXCERPT_LENGTH = 200;

export interface ChainLink extends Pick<FilterConfig, 'enabled' | 'stop_on'> {
  name: string;
  filter: Filter;
}

export interface ChainResult {
  reports: FilterReport[];
  evidence: Evidence[];
}

/** Runs the filters in order until one stops the chain. One that throws reports `failed`. */
export async function runChain(
  chain: ChainLink[],
  comment: CommentSubmitted,
  onFailure: (filter: string, error: unknown) => void,
): Promise<ChainResult> {
  const result: ChainResult = { reports: [], evidence: [] };
  for (const link of chain) {
    const { status, score, hits } = await consult(link, comment, onFailure);
    const stop = link.stop_on.some((stopping) => stopping === status);
    const rules = hits.map(({ excerpts, ...rule }) => rule);
    result.reports.push({ filter: link.name, status, score, rules, stop });
    for (const { name, excerpts } of hits.filter((hit) => hit.excerpts.length > 0)) {
      const brief = excerpts.slice(0, MAX_EXCERPTS).map((text) => excerpt(text, MAX_EXCERPT_LENGTH));
      result.evidence.push({ filter: link.name, rule: name, excerpts: brief });
    }
    if (stop) break;
  }
  return result;
}

async function consult(
  { name, enabled, filter }: ChainLink,
  comment: CommentSubmitted,
  onFailure: (filter: string, error: unknown) => void,
): Promise<Finding> {
  if (!enabled) return { status: 'disabled', score: 0, hits: [] };
  try {
    return await filter(comment);
  } catch (error) {
    onFailure(name, error);
    return { status: 'failed', score: 0, hits: [] };
  }
}
