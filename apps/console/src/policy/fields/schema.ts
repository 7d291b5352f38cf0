import type { Path } from '../draft/document';

/** What the forms read of the policy's JSON Schema: a key's kind, limits, default and description. */
export interface Schema {
  type?: string;
  const?: string;
  enum?: string[];
  default?: unknown;
  description?: string;
  minimum?: number;
  maximum?: number;
  maxLength?: number;
  writeOnly?: boolean;
  items?: Schema;
  properties?: Record<string, Schema>;
  additionalProperties?: Schema | boolean;
  anyOf?: Schema[];
}

function alternativesOf(schema: Schema): Schema[] {
  return schema.anyOf?.flatMap(alternativesOf) ?? [schema];
}

/** A key that takes several shapes is edited as the first. */
export function flattened(schema: Schema): Schema & { isNullable: boolean } {
  const alternatives = alternativesOf(schema);
  return { ...alternatives[0], ...schema, isNullable: alternatives.some(({ type }) => type === 'null') };
}

export function schemaAt(schema: Schema | undefined, path: Path): Schema | undefined {
  return path.reduce(
    (above, key) => (typeof key === 'number' ? above?.items : above?.properties?.[key]),
    schema,
  );
}

/** The schema of each kind of filter, by its `use`. */
export function filterSchemas(policy: Schema): Map<string, Schema> {
  const filter = policy.properties?.filters?.additionalProperties;
  const kinds = typeof filter === 'object' ? alternativesOf(filter) : [];
  return new Map(
    kinds.flatMap((kind) => (kind.properties?.use?.const ? [[kind.properties.use.const, kind]] : [])),
  );
}
