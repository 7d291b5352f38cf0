import { isMap, isNode, isScalar, isSeq, parse, parseDocument } from 'yaml';

export const POLICY_LIMIT_BYTES = 2 * 1024 * 1024;
/** For the policies of many sites, which are applied together. */
export const DECLARATIONS_LIMIT_BYTES = 8 * POLICY_LIMIT_BYTES;

/** YAML, of which JSON is a part. An error gives the place, and not the line itself, which may hold a secret. */
export function parsePolicyText(text: string): unknown {
  try {
    return parse(withLineFeeds(text), {
      schema: 'core',
      resolveKnownTags: false,
      logLevel: 'error',
    });
  } catch (error) {
    throw new SyntaxError((error as Error).message.split(/:?\n/)[0], { cause: error });
  }
}

/** The line of the key that a JSON Pointer names or, if that is not written, of the nearest above it that is. */
export function lineOfPointer(text: string, pointer: string): number | undefined {
  const source = withLineFeeds(text);
  let node: unknown = parseDocument(source, { logLevel: 'silent' }).contents;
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
  return offset === undefined ? undefined : source.slice(0, offset).split('\n').length;
}

function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}
