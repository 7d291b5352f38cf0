import { characterCount } from '@moderato/text';
import { applyDecorators, type Type as Class } from '@nestjs/common';
import { ApiProperty, type ApiPropertyOptions } from '@nestjs/swagger';
import { Transform, Type } from 'class-transformer';
import { IsBoolean, IsDefined, IsIn, IsInt, IsObject, IsOptional, IsString, Max, Min } from 'class-validator';
import { ValidateBy, ValidateNested } from 'class-validator';

// Each decorator states a field once, for both validation and OpenAPI, so that the two cannot drift apart.

interface Field {
  optional?: boolean;
  description?: string;
  example?: unknown;
}

interface TextOptions extends Field {
  max: number;
  /** A text that must not be blank, unless this is set. */
  blank?: boolean;
  pattern?: [RegExp, expected: string];
}

/** A check of one's own, for a field whose type a decorator below it has checked. */
export function Rule(message: string, isValid: (value: never, owner: never) => boolean): PropertyDecorator {
  const validate = (value: unknown, context?: { object: object }) =>
    isValid(value as never, context?.object as never);
  return ValidateBy({ name: message, validator: { validate } }, { message });
}

export function TextField({ max, blank = false, pattern, ...field }: TextOptions): PropertyDecorator {
  return applyDecorators(
    declare(field, { type: String, minLength: blank ? 0 : 1, maxLength: max, pattern: pattern?.[0].source }),
    IsString({ message: 'must be a string' }),
    Rule('must not be empty', (text: string) => blank || text.trim() !== ''),
    Rule(`must be at most ${max} characters`, (text: string) => characterCount(text) <= max),
    Rule(`must be ${pattern?.[1] ?? 'text'}`, (text: string) => pattern?.[0].test(text) ?? true),
  );
}

export function TextListField({ maxItems, ...field }: Field & { maxItems: number }): PropertyDecorator {
  const isList = (list: unknown) => Array.isArray(list) && list.every((item) => typeof item === 'string');
  return applyDecorators(
    declare(field, { type: [String], maxItems }),
    Rule('must be a list of strings', isList),
    Rule(`must have at most ${maxItems} items`, (list: string[]) => list.length <= maxItems),
  );
}

/** With `inQuery`, digits are read as a number. In a body they would be a wrong type. */
export function IntegerField(
  options: Field & { min: number; max: number; inQuery?: boolean },
): PropertyDecorator {
  const { min, max, inQuery = false, ...field } = options;
  const message = `must be a whole number from ${min} to ${max}`;
  return applyDecorators(
    declare(field, { type: 'integer', minimum: min, maximum: max, nullable: field.optional && !inQuery }),
    Transform(({ value }: { value: unknown }) =>
      inQuery && typeof value === 'string' && /^\d+$/.test(value) ? Number(value) : value,
    ),
    IsInt({ message }),
    Min(min, { message }),
    Max(max, { message }),
  );
}

export function BooleanField(field: Field = {}): PropertyDecorator {
  return applyDecorators(declare(field, { type: Boolean }), IsBoolean({ message: 'must be true or false' }));
}

/** An object whose keys the sender chooses, and whose values are texts. */
export function TextMapField(options: Field & { maxEntries: number; max: number }): PropertyDecorator {
  const { maxEntries, max, ...field } = options;
  const isText = (value: unknown) => typeof value === 'string' && characterCount(value) <= max;
  const additionalProperties = { type: 'string', maxLength: max };
  return applyDecorators(
    declare(field, { type: Object, maxProperties: maxEntries, additionalProperties }),
    IsObject({ message: 'must be an object' }),
    Rule(`must have at most ${maxEntries} entries`, (map: object) => Object.keys(map).length <= maxEntries),
    Rule(`must hold strings of at most ${max} characters`, (map: object) => Object.values(map).every(isText)),
  );
}

export function ChoiceField(choices: readonly string[], field: Field = {}): PropertyDecorator {
  return applyDecorators(
    declare(field, { type: String, enum: [...choices], nullable: false }),
    IsIn(choices, { message: `must be one of ${choices.join(', ')}` }),
  );
}

export function ObjectField(shape: Class, field: Field = {}): PropertyDecorator {
  const message = 'must be an object';
  return applyDecorators(
    declare(field, { type: shape }),
    Type(() => shape),
    IsObject({ message }),
    ValidateNested({ message }),
  );
}

function declare({ optional = false, ...about }: Field, schema: ApiPropertyOptions): PropertyDecorator {
  return applyDecorators(
    ApiProperty({ required: !optional, nullable: optional, ...about, ...schema } as ApiPropertyOptions),
    optional ? IsOptional() : IsDefined({ message: 'is required' }),
  );
}
