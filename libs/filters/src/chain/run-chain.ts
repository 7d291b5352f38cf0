import type { CommentSubmitted, Evidence, Masked } from '@moderato/events';
import type { DetectorStatus, FilterReport, RuleHit } from '@moderato/policy';
import { excerpt } from '@moderato/text';
import { FilterFailure, type Filter, type Finding, type Hit } from './filter';

const MAX_EXCERPTS = 20;
const MAX_EXCERPT_LENGTH = 200;

export interface ChainLink {
  name: string;
  /** The `use` of its configuration. */
  kind: string;
  filter: Filter;
  stopOn: readonly DetectorStatus[];
}

export interface ChainResult {
  reports: FilterReport[];
  evidence: Evidence[];
  masked: Masked | null;
}

/** Hears what a filter threw and did not foresee. If it throws in turn, the whole chain is given up. */
export type OnError = (filter: string, error: unknown) => void;

export type OnReport = (kind: string, status: DetectorStatus, seconds: number) => void;

/** Runs the filters in order until one stops the chain. One that throws reports `failed`. */
export async function runChain(
  chain: ChainLink[],
  comment: CommentSubmitted,
  onError: OnError,
  onReport?: OnReport,
): Promise<ChainResult> {
  const result: ChainResult = { reports: [], evidence: [], masked: null };
  for (const link of chain) {
    const started = performance.now();
    const finding = await consult(link, comment, onError);
    onReport?.(link.kind, finding.status, (performance.now() - started) / 1000);
    const { status, score, hits, masked, evidence = [], model, error, reference } = finding;
    const stop = finding.stop === true || link.stopOn.includes(status);
    result.reports.push({
      filter: link.name,
      status,
      score,
      rules: hits.map(ruleOf),
      stop,
      model,
      error,
      reference,
    });
    for (const { name, excerpts } of [...hits, ...evidence].filter((hit) => hit.excerpts.length > 0)) {
      const brief = excerpts.slice(0, MAX_EXCERPTS).map((text) => excerpt(text, MAX_EXCERPT_LENGTH));
      result.evidence.push({ filter: link.name, rule: name, excerpts: brief });
    }
    if (masked) result.masked = result.masked ? bothMasks(result.masked, masked) : masked;
    if (stop) break;
  }
  return result;
}

function ruleOf({ name, weight, detail, action, certainty, refusal }: Hit): RuleHit {
  return { name, weight, detail, action, certainty, refusal };
}

async function consult(
  { name, filter }: ChainLink,
  comment: CommentSubmitted,
  onError: OnError,
): Promise<Finding & { error?: string }> {
  try {
    return await filter.check(comment);
  } catch (error) {
    const isForeseen = error instanceof FilterFailure;
    if (!isForeseen) onError(name, error);
    return {
      status: 'failed',
      score: 0,
      hits: [],
      error: isForeseen ? error.message : 'An error that is in the log.',
    };
  }
}

function bothMasks(first: Masked, second: Masked): Masked {
  const merge = (one: string, other: string) => {
    const others = Array.from(other);
    return Array.from(one, (character, at) => (others[at] === '*' ? '*' : character)).join('');
  };
  return {
    content: merge(first.content, second.content),
    name: first.name && merge(first.name, second.name ?? ''),
  };
}
