import { z } from 'zod';
import { shapeSchema, type Method } from '../loading/shape';
import { thrownSchema } from './thrown';

export const MAX_ANSWER_LENGTH = 500_000;

export interface Request {
  plugin: string;
  method: Method;
  args: unknown[];
}

export const messageSchema = z.discriminatedUnion('type', [
  z.object({ type: z.literal('loaded'), shapes: z.array(shapeSchema) }),
  z.object({ type: z.literal('free') }),
  z.object({ type: z.literal('answered'), id: z.int(), json: z.string().optional() }),
  z.object({ type: z.literal('threw'), id: z.int(), thrown: thrownSchema }),
  z.object({ type: z.literal('crashed'), thrown: thrownSchema }),
  z.object({ type: z.literal('exited'), code: z.int() }),
]);

export type Reply = Extract<z.infer<typeof messageSchema>, { id: number }>;
