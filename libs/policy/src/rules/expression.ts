import type { ASTNode } from '@marcbachmann/cel-js';
import { LRUCache } from 'lru-cache';
import { compilePattern, language, LINEAR_MATCHES, type RuleInput } from './language';

const LOOPS = ['all', 'exists', 'exists_one', 'filter'];
/** None of these builds a list or a longer text, so a rule's time stays linear in the comment's length. */
const FUNCTIONS = [
  ...['contains', 'startsWith', 'endsWith', 'lowerAscii', 'upperAscii', 'trim', 'substring', 'indexOf'],
  ...['size', 'has', 'int', 'double', 'string', ...LOOPS],
];
const MAX_PATTERN_INSTRUCTIONS = 250;

export type Condition = (input: RuleInput) => unknown;

const conditions = new LRUCache<string, Condition>({ max: 10_000, memoMethod: (source) => compile(source) });

export function conditionOf(source: string): Condition {
  return conditions.memo(source);
}

/** What is wrong with an expression, and at which character. */
export function messageOfFault(source: string): string | undefined {
  try {
    conditionOf(source);
    return undefined;
  } catch (error) {
    const { summary, message, range } = error as Error & { summary?: string; range?: { start: number } };
    const cause = (summary ?? message).replaceAll(LINEAR_MATCHES, 'matches');
    return range ? `${cause}, at character ${range.start + 1}` : cause;
  }
}

/** The filters that a valid expression names, and the size of its patterns. */
export function needsOf(source: string): { reports: string[]; instructions: number } {
  const nodes = nodesIn(language.parse(source).ast);
  const textOf = (node?: ASTNode) =>
    node?.op === 'value' && typeof node.args === 'string' ? [node.args] : [];
  const reports = nodes.flatMap((node) => {
    if ((node.op !== '.' && node.op !== '[]') || node.args[0].op !== 'id' || node.args[0].args !== 'reports')
      return [];
    return node.op === '.' ? [node.args[1]] : textOf(node.args[1]);
  });
  const patterns = nodes.flatMap((node) =>
    node.op === 'rcall' && node.args[0] === 'matches' ? textOf(node.args[2][0]) : [],
  );
  return {
    reports,
    instructions: patterns.reduce((sum, pattern) => sum + compilePattern(pattern).programSize(), 0),
  };
}

function compile(source: string): Condition {
  if (source.includes(LINEAR_MATCHES)) throw new Error('Rules have no such function; they have text.matches');
  const condition = language.parse(withLinearMatches(source));
  vet(condition.ast, false);
  const { error, type } = condition.check();
  if (error) throw error;
  if (type !== 'bool')
    throw new Error(`Expected a condition that is true or false, not a value of type ${String(type)}`);
  return condition;
}

function withLinearMatches(source: string): string {
  let rewritten = source;
  for (const node of nodesIn(language.parse(source).ast)) {
    if (node.op === 'rcall' && node.args[0] === 'matches') {
      const at = source.indexOf('matches', node.args[1].end);
      rewritten = rewritten.slice(0, at) + LINEAR_MATCHES + rewritten.slice(at + LINEAR_MATCHES.length);
    }
  }
  return rewritten;
}

function vet(node: ASTNode, isInLoop: boolean): void {
  const refuse = (message: string) => Object.assign(new Error(message), { range: node.range });
  const name = node.op === 'call' || node.op === 'rcall' ? node.args[0] : undefined;
  if (node.op === 'rcall' && name === LINEAR_MATCHES) {
    if (isInLoop && node.args[1].op !== 'id')
      throw refuse("In a loop, matches applies only to the loop's item");
    const [pattern] = node.args[2];
    if (pattern?.op !== 'value' || typeof pattern.args !== 'string')
      throw refuse('matches takes a quoted pattern');
    if (compilePattern(pattern.args).programSize() > MAX_PATTERN_INSTRUCTIONS)
      throw refuse('The pattern is too large');
  } else if (name !== undefined && !FUNCTIONS.includes(name)) {
    throw refuse(`Rules have no function ${name}; they have text.matches, ${FUNCTIONS.join(', ')}`);
  }

  if (node.op === 'rcall' && LOOPS.includes(node.args[0])) {
    if (isInLoop) throw refuse('One loop cannot stand inside another');
    vet(node.args[1], false);
    for (const argument of node.args[2]) vet(argument, true);
  } else {
    for (const child of childrenOf(node)) vet(child, isInLoop);
  }
}

function nodesIn(node: ASTNode): ASTNode[] {
  return [node, ...childrenOf(node).flatMap(nodesIn)];
}

function childrenOf({ op, args }: ASTNode): ASTNode[] {
  const parts: unknown[] = op === 'value' ? [] : [args].flat(3);
  return parts.filter((part) => typeof part === 'object') as ASTNode[];
}
