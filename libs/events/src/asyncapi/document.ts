import { policySchema } from '@moderato/policy';
import { z } from 'zod';
import { EVENT_TYPES, type EventType } from '../catalogue';
import { envelopeSchema } from '../envelope';
import { TOPICS } from './topics';

const byType = (describe: (type: EventType) => object) =>
  Object.fromEntries(EVENT_TYPES.map((type) => [type, describe(type)]));

/** The catalogue as AsyncAPI, from the schemas that the services check each event against. */
export function asyncApiDocument(topicPrefix = 'moderato'): object {
  return {
    asyncapi: '3.0.0',
    info: {
      title: 'Moderato events',
      version: '1',
      description:
        'CloudEvents 1.0 in structured JSON, one topic for each type. Schemas change only by adding.',
    },
    defaultContentType: 'application/cloudevents+json',
    servers: {
      kafka: { host: '{broker}', protocol: 'kafka', variables: { broker: { default: 'localhost:9092' } } },
    },
    channels: byType((type) => ({ address: `${topicPrefix}.${type}`, messages: { event: messageOf(type) } })),
    operations: byType((type) => ({ action: 'send', channel: { $ref: `#/channels/${type}` } })),
  };
}

function messageOf(type: EventType): object {
  const { summary, key } = TOPICS[type];
  const bindings = { kafka: { key: { type: 'string', description: key } } };
  // As input, objects stay open, and a field that older events lack is not required.
  const { $schema, ...payload } = z.toJSONSchema(envelopeSchema(type), {
    target: 'draft-7',
    io: 'input',
    override: tidy,
  });
  return { name: type, summary, bindings, payload };
}

/** Drops what would only bury the fields: a format's own pattern, the range of a safe integer, a whole policy. */
function tidy({ zodSchema, jsonSchema }: { zodSchema: unknown; jsonSchema: Record<string, unknown> }): void {
  if (jsonSchema.format) delete jsonSchema.pattern;
  if (jsonSchema.minimum === Number.MIN_SAFE_INTEGER) delete jsonSchema.minimum;
  if (jsonSchema.maximum === Number.MAX_SAFE_INTEGER) delete jsonSchema.maximum;
  if (zodSchema !== policySchema) return;
  for (const key of Object.keys(jsonSchema)) Reflect.deleteProperty(jsonSchema, key);
  const description =
    'The policy in effect, with its secrets sealed. Its keys are at /api/v1/policy-schema.json.';
  Object.assign(jsonSchema, { type: 'object', description });
}
