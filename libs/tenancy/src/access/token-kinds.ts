import { ANONYMOUS_TOKEN_PREFIX } from '../commenters/anonymous-tokens';
import { API_KEY_PREFIX } from '../secrets/keys';

/** Three parts in base64url, of which the first starts with an opening brace. */
const JWT = /^e[wy][\w-]{10,}\.[\w-]*\.[\w-]*$/;

/** A bearer token's form says what it claims to be. The operator's has no form of its own. */
export function kindOfToken(token: string): 'site' | 'anonymous' | 'member' | 'operator' {
  if (token.startsWith(API_KEY_PREFIX)) return 'site';
  if (token.startsWith(ANONYMOUS_TOKEN_PREFIX)) return 'anonymous';
  return JWT.test(token) ? 'member' : 'operator';
}
