import { pointerTo } from '@moderato/text';
import { z } from 'zod';
import { CATALOGUE, type EventData, type EventScope, type EventType } from './catalogue';
import { newId } from './new-id';

type Content<Type extends EventType> = EventScope<Type> & {
  /** What the event is about, and its Kafka key: a comment's id, a ban's id or a site's slug. */
  subject: string;
  /** The W3C trace of the request that it follows from. The outbox adds the current one to an event with none. */
  traceparent?: string;
  data: EventData<Type>;
};

/** A CloudEvents 1.0 event, with the extension attributes `site` and `traceparent`. */
export type DomainEvent<Type extends EventType = EventType> = Type extends EventType
  ? Content<Type> & {
      specversion: '1.0';
      id: string;
      source: string;
      type: Type;
      time: string;
      datacontenttype: 'application/json';
    }
  : never;

export function createEvent<Type extends EventType>(
  service: string,
  type: Type,
  content: Content<Type>,
): DomainEvent<Type> {
  return {
    specversion: '1.0',
    id: newId(),
    source: `/moderato/${service}`,
    type,
    time: new Date().toISOString(),
    datacontenttype: 'application/json',
    ...content,
  } as DomainEvent<Type>;
}

export class InvalidEventError extends Error {
  override readonly name = 'InvalidEventError';
}

export function envelopeSchema(type: EventType): z.ZodType {
  const { data, perSite } = CATALOGUE[type];
  return z.object({
    specversion: z.literal('1.0'),
    id: z.uuid(),
    source: z.string().min(1),
    type: z.literal(type),
    time: z.iso.datetime(),
    datacontenttype: z.literal('application/json').default('application/json'),
    subject: z.string().min(1),
    ...(perSite && { site: z.string().min(1) }),
    traceparent: z.string().max(55).optional(),
    data,
  });
}

const schemas = new Map<EventType, z.ZodType>();

/** Reads a record of this type's topic. Fields that a later release added are passed over. */
export function checkEvent<Type extends EventType>(type: Type, json: unknown): DomainEvent<Type> {
  const schema = schemas.get(type) ?? schemaFor(type);
  schemas.set(type, schema);
  const parsed = schema.safeParse(json);
  if (parsed.success) return parsed.data as DomainEvent<Type>;
  const faults = parsed.error.issues.slice(0, 5).map(({ path, message }) => `${pointerTo(path)} ${message}`);
  throw new InvalidEventError(`Not a valid ${type} event: ${faults.join('; ')}`);
}

/** Only comments come in numbers that repay compiling. */
function schemaFor(type: EventType): z.ZodType {
  return type.startsWith('comment.') ? z.compile(envelopeSchema(type)) : envelopeSchema(type);
}

export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new InvalidEventError(`Not JSON: ${(error as Error).message}`);
  }
}
