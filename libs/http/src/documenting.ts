import { applyDecorators } from '@nestjs/common';
import { ApiBody, ApiOperation, ApiResponse, type ApiResponseSchemaHost } from '@nestjs/swagger';
import { z } from 'zod';
import { PROBLEM_TYPE, problemSchema } from './problems/problem';

/** What every service's routes refer to. */
export const SHARED_SCHEMAS = { Problem: openApiSchemaOf(problemSchema) };

export const PROBLEM_CONTENT = { [PROBLEM_TYPE]: { schema: { $ref: '#/components/schemas/Problem' } } };

/** What any route that takes a body may answer. */
export const BODY_REFUSALS = {
  413: { description: '`body_too_large`', content: PROBLEM_CONTENT },
  415: { description: '`unsupported_media_type`', content: PROBLEM_CONTENT },
};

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
  return applyDecorators(
    ...Object.entries(causes).map(([status, description]) =>
      ApiResponse({ status: Number(status), description, content: PROBLEM_CONTENT }),
    ),
  );
}

function openApiSchemaOf(schema: z.ZodType): ApiResponseSchemaHost['schema'] {
  // As input, an object stays open: a later release may add fields to any answer.
  return z.toJSONSchema(schema, { target: 'openapi-3.0', io: 'input' }) as ApiResponseSchemaHost['schema'];
}
