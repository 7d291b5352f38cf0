import { textArray } from './text-array';

const asJson = (value: unknown) => JSON.stringify(value);

/** How a value of each type is spelled for Postgres. */
const SPELLINGS = {
  text: String,
  uuid: String,
  inet: String,
  boolean: String,
  integer: String,
  bigint: String,
  float8: String,
  timestamptz: (value: unknown) => (value instanceof Date ? value.toISOString() : String(value)),
  bytea: (value: unknown) => `\\x${Buffer.isBuffer(value) ? value.toString('hex') : String(value)}`,
  'text[]': (value: unknown) => `{${asJson(value).slice(1, -1)}}`,
  json: (value: unknown) => (typeof value === 'string' ? value : asJson(value)),
  jsonb: asJson,
};

/**
 * The columns of a batch of rows. Each goes to Postgres as one array, which both sides handle several times
 * quicker than the rows as JSON.
 */
export class Columns {
  /** With commas, in the order that `bind` selects them. */
  readonly names: string;
  private readonly types: [name: string, type: keyof typeof SPELLINGS][];
  private readonly queries = new Map<number, string>();

  /** A `bytea` may be given in hex, and a `json` as its text. A `text[]` may hold no control character. */
  constructor(types: Record<string, keyof typeof SPELLINGS>) {
    this.types = Object.entries(types);
    this.names = Object.keys(types).join(', ');
  }

  /** Adds the rows to a statement's parameters, and returns a query in brackets that selects them in order. */
  bind(rows: readonly object[], parameters: unknown[]): string {
    const first = parameters.length + 1;
    for (const [name, type] of this.types) {
      const spell = SPELLINGS[type];
      const values = (rows as Record<string, unknown>[]).map((row) => row[name] ?? null);
      parameters.push(textArray(values.map((value) => (value === null ? null : spell(value)))));
    }
    const query = this.queries.get(first) ?? this.queryFrom(first);
    this.queries.set(first, query);
    return query;
  }

  private queryFrom(first: number): string {
    const columns = this.types.map(
      ([name, type], at) => `unnest($${first + at}::text[])::${type} AS ${name}`,
    );
    return `(SELECT ${columns.join(', ')})`;
  }
}
