import { IntegerOrText, invalid, ObjectField, TextField } from '@moderato/http';
import { characterCount } from '@moderato/text';
import { applyDecorators, createParamDecorator } from '@nestjs/common';
import { ApiQuery } from '@nestjs/swagger';
import type { AuthorizedRequest } from '../access/access';
import { commenterWith, type Commenter } from './commenter';

const LIMITS = { id: 128, role: 40 };

class AssertedUser {
  @IntegerOrText()
  @TextField({ max: LIMITS.id, example: 'u1' })
  id!: string;

  @TextField({ max: LIMITS.role, optional: true, example: null })
  role?: string | null;
}

/** The base of a body that a site's key can send for one of its users. */
export class OnBehalf {
  @ObjectField(AssertedUser, {
    optional: true,
    example: null,
    description: "Who acts. Needs the site's key.",
  })
  author?: AssertedUser | null;
}

/** Documents the query's way to say the same, for requests that have no body. */
export function TakesActingUser(): MethodDecorator & ClassDecorator {
  const optional = { type: String, required: false };
  return applyDecorators(
    ApiQuery({ name: 'user_id', ...optional, description: "Who acts or reads. Needs the site's key." }),
    ApiQuery({ name: 'user_role', ...optional, description: 'Their role on the site, such as `admin`.' }),
  );
}

/** The holder of a commenter's token, or the user whom the site's key names; `undefined` for nobody. */
export const CurrentCommenter = createParamDecorator((_: unknown, context) =>
  commenterOf(context.switchToHttp().getRequest<AuthorizedRequest>()),
);

export function commenterOf({ access, body, query }: AuthorizedRequest): Commenter | undefined {
  const inBody = (body as OnBehalf | null | undefined)?.author;
  const author = inBody?.id === undefined ? undefined : inBody;
  const { user_id, user_role } = query as Record<string, unknown>;
  const pointer = (field: string) => (author ? `/author/${field}` : `/user_${field}`);
  const asserted = author ?? { id: user_id, role: user_role };
  const [id, role] = (['id', 'role'] as const).map((field) =>
    textOf(asserted[field], pointer(field), LIMITS[field]),
  );
  if (!id) return access.commenter;
  if (access.caller !== 'site') throw invalid([{ pointer: pointer('id'), detail: "needs the site's key" }]);
  return commenterWith(id, { role: role ?? null });
}

function textOf(value: unknown, pointer: string, max: number): string | undefined {
  if (value === undefined || value === null) return undefined;
  if (typeof value === 'number' && Number.isSafeInteger(value)) return String(value);
  if (typeof value === 'string' && characterCount(value) <= max) return value.trim() || undefined;
  throw invalid([{ pointer, detail: `must be one text of at most ${max} characters` }]);
}
