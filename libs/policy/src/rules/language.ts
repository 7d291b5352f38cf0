import { Environment } from '@marcbachmann/cel-js';
import { LRUCache } from 'lru-cache';
import { RE2JS } from 're2js';
import type { AuthorRecord } from '../decision/author-record';

/** Takes the place of `matches`, which the evaluator would run on a backtracking engine. Equally long. */
export const LINEAR_MATCHES = 'matchRe';

const patterns = new LRUCache<string, RE2JS>({ max: 5000, memoMethod: (pattern) => RE2JS.compile(pattern) });

export function compilePattern(pattern: string): RE2JS {
  return patterns.memo(pattern);
}

/** A class, because the evaluator tells a type by its constructor. */
export class Report {
  constructor(
    readonly status: string,
    readonly score: number,
    readonly rules: string[],
  ) {}
}

/** What a rule can see. Text that is missing is empty, so that no rule trips over a null. */
export interface RuleInput {
  comment: { content: string; length: bigint; is_reply: boolean; links: string[]; domains: string[] };
  author: Record<'id' | 'name' | 'email' | 'url' | 'ip' | 'user_agent' | 'role', string> &
    Record<keyof AuthorRecord, bigint> & { signed_in: boolean };
  target: Record<'type' | 'id' | 'title' | 'url', string> & { age_days: bigint };
  reports: Record<string, Report>;
  rules: string[];
  detector: string;
  score: number;
}

const text = (...names: string[]) => Object.fromEntries(names.map((name) => [name, 'string']));

export const language = new Environment({ limits: { maxAstNodes: 500, maxDepth: 50, maxListElements: 200 } })
  .registerVariable({
    name: 'comment',
    schema: {
      content: 'string',
      length: 'int',
      is_reply: 'bool',
      links: 'list<string>',
      domains: 'list<string>',
    },
  })
  .registerVariable({
    name: 'author',
    schema: {
      ...text('id', 'name', 'email', 'url', 'ip', 'user_agent', 'role'),
      signed_in: 'bool',
      approved: 'int',
      spam: 'int',
      taken_down: 'int',
      upheld_reports: 'int',
      age_days: 'int',
    },
  })
  .registerVariable({ name: 'target', schema: { ...text('type', 'id', 'title', 'url'), age_days: 'int' } })
  .registerType('Report', {
    ctor: Report,
    fields: { status: 'string', score: 'double', rules: 'list<string>' },
  })
  .registerVariable('reports', 'map<string, Report>')
  .registerVariable('rules', 'list<string>')
  .registerVariable('detector', 'string')
  .registerVariable('score', 'double')
  .registerFunction(`string.${LINEAR_MATCHES}(string): bool`, (subject: string, pattern: string) =>
    compilePattern(pattern).matcher(subject).find(),
  );
