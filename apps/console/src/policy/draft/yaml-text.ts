import {
  isCollection,
  isMap,
  isNode,
  isScalar,
  isSeq,
  parseDocument,
  stringify,
  visit,
  type Document,
} from 'yaml';
import { messageOf } from '../../api/api-error';
import { isMapping, type Mapping, type Path } from './document';

/** As the server reads YAML. */
const READING = { schema: 'core', resolveKnownTags: false, prettyErrors: false, logLevel: 'error' } as const;
const WRITING = { lineWidth: 0, aliasDuplicateObjects: false };

export interface Fault {
  detail: string;
  /** Empty for a fault of the text itself. */
  path: Path;
  /** Offsets in the text. */
  from: number;
  to: number;
}

export interface Reading {
  /** Undefined if the text is no YAML mapping, and then `faults` says why. */
  document?: Mapping;
  faults: Fault[];
  /** Places a fault at its key or, if that is not written, at the nearest above it that is. */
  locate: (path: Path, detail: string) => Fault;
}

export function textOf(document: Mapping): string {
  return stringify(document, WRITING);
}

export function read(text: string): Reading {
  const tree = parseDocument(text, READING);
  const locate = (path: Path, detail: string) => ({ detail, path, ...rangeOf(tree, path) });
  const faults = tree.errors.map(({ message, pos: [from, to] }) => ({ detail: message, path: [], from, to }));
  if (faults.length > 0) return { faults, locate };
  try {
    const document: unknown = JSON.parse(JSON.stringify(tree.toJS(), onlyFinite));
    if (isMapping(document)) return { document, faults, locate };
    throw new Error('Expected keys and their values, such as preset: balanced');
  } catch (error) {
    return { faults: [locate([], messageOf(error).replace(/\n.*/s, ''))], locate };
  }
}

/** JSON would send `.inf` as null, which turns a limit off. */
function onlyFinite(key: string, value: unknown): unknown {
  if (typeof value === 'number' && !Number.isFinite(value)) throw new Error(`${key} must be a finite number`);
  return value;
}

function rangeOf(tree: Document, path: Path): Pick<Fault, 'from' | 'to'> {
  let node: unknown = tree.contents;
  let [from, to] = [0, 0];
  for (const key of path.map(String)) {
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key)
      : undefined;
    node = isSeq(node) ? node.items[Number(key)] : pair?.value;
    const start = pair?.key ?? node;
    if (isNode(start) && start.range)
      [from, to] = [start.range[0], (isScalar(node) && node.range?.[1]) || start.range[1]];
  }
  return { from, to };
}

/** Changes a text that can be read, and keeps its comments and its layout. */
function edit(text: string, change: (tree: Document) => void): string {
  const tree: Document = parseDocument(text, READING);
  // Spelled out, so that a change reaches only its own place, and removes no anchor that is needed.
  visit(tree, { Alias: (_, alias) => tree.createNode(alias.toJS(tree), WRITING) });
  // An empty document reads `{}`, and should not grow on that one line.
  if (isMap(tree.contents) && tree.contents.items.length === 0) tree.contents.flow = false;
  change(tree);
  return tree.toString(WRITING);
}

export function withValue(text: string, path: Path, value: unknown): string {
  return edit(text, (tree) => {
    const blocked = path.findIndex((_, at) => at > 0 && !isCollection(tree.getIn(path.slice(0, at))));
    if (blocked > 0) tree.deleteIn(path.slice(0, blocked));
    tree.setIn(path, typeof value === 'object' && value !== null ? tree.createNode(value, WRITING) : value);
  });
}

/** Takes a key or an item away, and with it what that leaves empty, unless `keeps` it. */
export function withoutValue(text: string, path: Path, keeps: (path: Path) => boolean = () => false): string {
  return edit(text, (tree) => {
    for (let gone = path; tree.hasIn(gone) && gone.length > 0; gone = gone.slice(0, -1)) {
      tree.deleteIn(gone);
      const above = tree.getIn(gone.slice(0, -1));
      if (!isCollection(above) || above.items.length > 0 || keeps(gone.slice(0, -1))) return;
    }
  });
}

export function withItemMoved(text: string, path: Path, from: number, to: number): string {
  return edit(text, (tree) => {
    const list = tree.getIn(path);
    if (isSeq(list)) list.items.splice(to, 0, ...list.items.splice(from, 1));
  });
}
