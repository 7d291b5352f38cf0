import { BooleanField, Rule, TextField } from '@moderato/http';
import { applyDecorators } from '@nestjs/common';
import { ApiProperty } from '@nestjs/swagger';
import { Transform } from 'class-transformer';
import { IsOptional } from 'class-validator';
import { z } from 'zod';

const MAX_LIST_ITEMS = 100;
const moment = z.union([z.iso.datetime({ offset: true }), z.iso.date()]);

/** Written with commas, or by repeating the name. */
export function ListInQuery(
  item: z.ZodType<string>,
  expected: string,
  description: string,
): PropertyDecorator {
  const list = z.array(item).max(MAX_LIST_ITEMS);
  const items = { type: 'string', ...(item instanceof z.ZodEnum && { enum: item.options }) };
  return applyDecorators(
    ApiProperty({ required: false, type: 'array', items, maxItems: MAX_LIST_ITEMS, description }),
    Transform(({ value }: { value: unknown }) => [value].flat().join(',').split(',')),
    IsOptional(),
    Rule(`must list up to ${MAX_LIST_ITEMS} ${expected}`, (value: unknown) => list.safeParse(value).success),
  );
}

export function BooleanInQuery(description: string): PropertyDecorator {
  return applyDecorators(
    Transform(({ value }: { value: unknown }) =>
      value === 'true' || value === 'false' ? value === 'true' : value,
    ),
    BooleanField({ optional: true, description }),
  );
}

export function MomentInQuery(description: string): PropertyDecorator {
  return applyDecorators(
    TextField({ max: 40, optional: true, description }),
    Rule(
      'must be a date, or a time such as 2026-01-31T12:00:00Z',
      (text: string) => moment.safeParse(text).success,
    ),
  );
}
