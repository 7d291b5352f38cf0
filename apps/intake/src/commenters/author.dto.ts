import { IntegerOrText, normalizeAddress, ObjectField, Rule, TextField } from '@moderato/http';

/** A form sends an empty string for what was left blank. */
const mayBeBlank = { optional: true, blank: true };
const inProfile = { ...mayBeBlank, example: null, description: "Shown to readers. Needs the site's key." };

export class NewAuthor {
  @IntegerOrText()
  @TextField({ max: 128, ...mayBeBlank, example: 'u1', description: "The site's id for a signed-in user." })
  id?: string | null;

  @TextField({ max: 40, ...mayBeBlank, example: null, description: 'Such as `moderator`. Needs an `id`.' })
  role?: string | null;

  @TextField({ max: 200, ...mayBeBlank, example: 'Reader' })
  name?: string | null;

  @TextField({ max: 320, ...mayBeBlank, example: 'reader@mail.example', description: 'As typed.' })
  email?: string | null;

  @TextField({ max: 2000, ...mayBeBlank, example: 'https://reader.example', description: 'As typed.' })
  url?: string | null;

  @Rule('must be an IPv4 or IPv6 address', (ip: string) => ip === '' || normalizeAddress(ip) !== undefined)
  @TextField({
    max: 64,
    ...mayBeBlank,
    example: '192.0.2.7',
    description: "The author's, not your server's.",
  })
  ip?: string | null;

  @TextField({ max: 1000, ...mayBeBlank, example: 'Mozilla/5.0' })
  user_agent?: string | null;

  @TextField({ max: 100, ...inProfile })
  username?: string | null;

  @TextField({ max: 2000, ...inProfile })
  avatar_url?: string | null;

  @TextField({ max: 100, ...inProfile })
  first_name?: string | null;

  @TextField({ max: 100, ...inProfile })
  last_name?: string | null;
}

/** The base of a body in which a site's key names its user as it does in a comment. */
export class ByAuthor {
  @ObjectField(NewAuthor, {
    optional: true,
    example: null,
    description: "For the site's key: who acts. With `ip` and `email`, bans and limits on those hold too.",
  })
  author?: NewAuthor | null;
}
