import type { Environment } from './environment';
import { UserError } from './user-error';

const NAME = 'MODERATO_PUBLIC_URL';
const DEFAULT = 'http://127.0.0.1:8080';

/** Where people reach the gateway, without a closing slash: the start of every link that we hand out. */
export function readPublicUrl(environment: Environment): string {
  const { origin, pathname, search, hash, username, password } = new URL(
    environment.url(NAME, ['http', 'https']) ?? DEFAULT,
  );
  if (search || hash || username || password) {
    throw new UserError(`${NAME} must have no query, fragment or password, as in https://comments.example.`);
  }
  return origin + pathname.replace(/\/+$/, '');
}
