import { z } from 'zod';
import { PRESET_NAMES } from '../presets/presets';
import { isRecord, mapValues, type PolicyDocument } from './overlay';
import { policySchema } from './policy';

/** The schema of a policy as people write it, for editors. Saving checks more, such as rules and patterns. */
export function policyJsonSchema(): PolicyDocument {
  const orNull = (schema: PolicyDocument) => ({ anyOf: [schema, { type: 'null' }] });
  const preset = { type: 'string', enum: PRESET_NAMES };

  /** What lies below a document may supply any key, and null takes a filter away. */
  function asWritten(schema: PolicyDocument): PolicyDocument {
    const { required, oneOf, properties, additionalProperties: values, ...rest } = schema;
    const inner = (part: unknown) => (isRecord(part) ? asWritten(part) : part);
    const written: PolicyDocument = {
      ...rest,
      ...(values !== undefined && { additionalProperties: inner(values) }),
    };
    if (Array.isArray(oneOf)) return orNull({ ...written, anyOf: oneOf.map(inner) });
    if (!isRecord(properties)) return written;
    const own = mapValues(properties, inner);
    return {
      ...written,
      properties: isRecord(own.filters) ? { ...own, preset } : own,
    };
  }

  const answered = policySchema.extend({
    version: z.int().describe('Set by the server, and passed over when sent back.'),
  });
  return { ...asWritten(z.toJSONSchema(answered, { io: 'input' })), title: 'Moderato policy' };
}
