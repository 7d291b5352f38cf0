import { IntegerOrText, Rule, TextField } from '@moderato/http';
import { applyDecorators } from '@nestjs/common';
import { Transform } from 'class-transformer';
import { validate as isUuid } from 'uuid';

interface Field {
  optional?: boolean;
  description?: string;
  example?: unknown;
}

const Tidied = (tidy: (text: string) => string) =>
  Transform(({ value }: { value: unknown }) => (typeof value === 'string' ? tidy(value) : value));

export function UserIdField(field: Field): PropertyDecorator {
  return applyDecorators(
    IntegerOrText(),
    Tidied((id) => id.trim()),
    TextField({ max: 128, ...field }),
  );
}

export function CommentIdField(description: string): PropertyDecorator {
  return applyDecorators(
    Tidied((id) => id.toLowerCase()),
    TextField({ max: 36, optional: true, example: null, description }),
    Rule("must be a comment's id", (id: string) => isUuid(id)),
  );
}
