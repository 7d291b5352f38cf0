import { normalizeEmail } from '@moderato/ban-list';
import { IntegerOrText, invalid, TextField } from '@moderato/http';
import { z } from 'zod';

export const MAX_EMAILS = 100;

export const personSchema = z.object({
  user_id: z.string().nullable(),
  emails: z.array(z.string()).max(MAX_EMAILS).describe('In lower case.'),
});

export type Person = z.infer<typeof personSchema>;

/** At least one of the two. */
export class PersonName {
  @IntegerOrText()
  @TextField({
    max: 128,
    optional: true,
    example: 'u1',
    description: "The site's id, or an anonymous author's.",
  })
  user_id?: string | null;

  @TextField({
    max: 320,
    optional: true,
    example: 'reader@mail.example',
    pattern: [/.@./, 'an e-mail address'],
  })
  email?: string | null;
}

export function personNamed({ user_id, email }: PersonName): Person {
  if (!user_id && !email) throw invalid([{ pointer: '', detail: 'needs a user_id, an email or both' }]);
  return { user_id: user_id?.trim() ?? null, emails: email ? [normalizeEmail(email)] : [] };
}
