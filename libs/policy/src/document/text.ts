import { isMap, isNode, isScalar, isSeq, parseDocument, visit, type Document } from 'yaml';

export const POLICY_LIMIT_BYTES = 2 * 1024 * 1024;
/** For the policies of many sites, which are applied together. */
export const DECLARATIONS_LIMIT_BYTES = 8 * POLICY_LIMIT_BYTES;

/** The parser may search the whole document for each. */
const MAX_ALIASES = 100;
const READING = {
  schema: 'core',
  resolveKnownTags: false,
  stringKeys: true,
  logLevel: 'error',
  // Either of these takes quadratic time.
  uniqueKeys: false,
  prettyErrors: false,
} as const;

/** YAML, of which JSON is a part. An error gives the place, and not the line itself, which may hold a secret. */
export function parsePolicyText(text: string): unknown {
  const source = withLineFeeds(text);
  const refuse = (cause: string, offset = 0): never => {
    const { line, column } = placeOf(source, offset);
    throw new SyntaxError(`${cause} at line ${line}, column ${column}`);
  };
  try {
    const tree = parseDocument(source, READING);
    const [fault] = tree.errors;
    if (fault) refuse(fault.message, fault.pos[0]);
    checkKeysAndAliases(tree, refuse);
    return tree.toJS();
  } catch (error) {
    throw new SyntaxError((error as Error).message.split(/:?\n/)[0], { cause: error });
  }
}

function checkKeysAndAliases(tree: Document, refuse: (cause: string, offset?: number) => never): void {
  let aliases = 0;
  visit(tree, {
    Alias(_, { range }) {
      if (++aliases > MAX_ALIASES) refuse(`More than ${MAX_ALIASES} aliases`, range?.[0]);
    },
    Map(_, { items }) {
      const seen = new Set<unknown>();
      for (const { value, range } of items.map(({ key }) => key).filter(isScalar)) {
        if (seen.has(value)) refuse('Map keys must be unique', range?.[0]);
        seen.add(value);
      }
    },
  });
}

/** The line of the key that a JSON Pointer names or, if that is not written, of the nearest above it that is. */
export function lineOfPointer(text: string, pointer: string): number | undefined {
  const source = withLineFeeds(text);
  let node: unknown = parseDocument(source, READING).contents;
  let offset: number | undefined;
  for (const segment of pointer.split('/').slice(1)) {
    const key = segment.replaceAll('~1', '/').replaceAll('~0', '~');
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key)
      : undefined;
    node = isSeq(node) ? node.items[Number(key)] : pair?.value;
    const start = pair?.key ?? node;
    if (isNode(start)) offset = start.range?.[0];
  }
  return offset === undefined ? undefined : placeOf(source, offset).line;
}

function placeOf(source: string, offset: number): { line: number; column: number } {
  const before = source.slice(0, offset);
  return { line: before.split('\n').length, column: offset - before.lastIndexOf('\n') };
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
