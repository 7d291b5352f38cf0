import { SignJWT } from 'jose';

const MAX_LIFETIME_SECONDS = 24 * 3600;

/** A user who has signed in on the site. */
export interface Commenter {
  /** The same that the site's key gives as `author.id`. */
  id: string | number;
  name?: string | null;
  username?: string | null;
  /** Never shown to readers, but whoever holds the token can read it. */
  email?: string | null;
  url?: string | null;
  avatar_url?: string | null;
  /** `moderator` and `admin` publish unchecked, and may delete others' comments. */
  role?: string | null;
}

/**
 * A token with which the widget, a page or an app acts as this user. It lasts an hour, unless told otherwise.
 * @param secret The site's `sso_secret`, which must stay on the server.
 */
export async function signCommenterToken(
  secret: string,
  commenter: Commenter,
  options: { lifetimeSeconds?: number } = {},
): Promise<string> {
  // Named one by one, so that a whole user record, with its password hash, never ends up in a page.
  const { id, name, username, email, url, avatar_url, role } = commenter;
  const { lifetimeSeconds = 3600 } = options;
  if (!/^mod_sso_/.test(secret))
    throw new TypeError('The secret must be the sso_secret of a site: mod_sso_….');
  if (!id && id !== 0) throw new TypeError('The commenter needs an "id".');
  if (!(lifetimeSeconds >= 1 && lifetimeSeconds <= MAX_LIFETIME_SECONDS)) {
    throw new RangeError(`"lifetimeSeconds" must be from 1 to ${MAX_LIFETIME_SECONDS}.`);
  }
  return new SignJWT({ sub: String(id), name, username, email, url, avatar_url, role })
    .setProtectedHeader({ alg: 'HS256' })
    .setExpirationTime(Math.floor(Date.now() / 1000 + lifetimeSeconds))
    .sign(new TextEncoder().encode(secret));
}
