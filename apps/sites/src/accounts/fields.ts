import { Rule, TextField } from '@moderato/http';
import { characterCount, oneLine } from '@moderato/text';
import { applyDecorators } from '@nestjs/common';
import { Transform } from 'class-transformer';
import { z } from 'zod';

interface Options {
  optional?: boolean;
  description?: string;
}

const PASSWORD = { min: 12, max: 256, different: 5 };

const tidied = (tidy: (text: string) => string) =>
  Transform(({ value }: { value: unknown }) => (typeof value === 'string' ? tidy(value) : value));

export function EmailField(options: Options = {}): PropertyDecorator {
  return applyDecorators(
    tidied((email) => email.trim().toLowerCase()),
    TextField({ max: 320, example: 'moderator@blog.example', ...options }),
    Rule('must be an e-mail address', (email: string) => z.regexes.html5Email.test(email)),
  );
}

export function NameField(options: Options = {}): PropertyDecorator {
  return applyDecorators(tidied(oneLine), TextField({ max: 100, example: 'Moderator', ...options }));
}

/** One to check, which older rules may have let through. */
export function PasswordField(options: Options = {}): PropertyDecorator {
  return TextField({ max: PASSWORD.max, example: 'four quiet orange lanterns', ...options });
}

export function NewPasswordField(): PropertyDecorator {
  const { min, max, different } = PASSWORD;
  return applyDecorators(
    PasswordField({ description: `${min} to ${max} characters.` }),
    Rule(`must be at least ${min} characters`, (password: string) => characterCount(password) >= min),
    Rule(
      `must have ${different} different characters`,
      (password: string) => new Set(password).size >= different,
    ),
  );
}

export function LinkTokenField(): PropertyDecorator {
  return TextField({ max: 200, example: 'mod_…', description: 'What follows `#token=` in the link.' });
}
