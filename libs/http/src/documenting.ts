import { applyDecorators } from '@nestjs/common';
import { ApiBody, ApiOperation, ApiResponse, type ApiResponseSchemaHost } from '@nestjs/swagger';
import { z } from 'zod';
import { PROBLEM_TYPE, problemSchema } from './problems/problem';

/** What every service's routes refer to. */
export const SHARED_SCHEMAS = { Problem: openApiSchemaOf(problemSchema) };

export function Summary(summary: string, description?: string): MethodDecorator {
  return ApiOperation({ summary, description });
}

/** For a body that a schema checks, where others have a class. */
export function Takes(schema: z.ZodType, example: unknown): MethodDecorator {
  return ApiBody({ schema: { ...openApiSchemaOf(schema), example } });
}

export function Answers(status: number, schema: z.ZodType, description: string): MethodDecorator {
  return ApiResponse({ status, description, schema: openApiSchemaOf(schema) });
}

export function Refuses(causes: Record<number, string>): MethodDecorator & ClassDecorator {
  const content = { [PROBLEM_TYPE]: { schema: { $ref: '#/components/schemas/Problem' } } };
  return applyDecorators(
    ...Object.entries(causes).map(([status, description]) =>
      ApiResponse({ status: Number(status), description, content }),
    ),
  );
}

function openApiSchemaOf(schema: z.ZodType): ApiResponseSchemaHost['schema'] {
  // As input, an object stays open: a later release may add fields to any answer.
  return z.toJSONSchema(schema, { target: 'openapi-3.0', io: 'input' }) as ApiResponseSchemaHost['schema'];
}
