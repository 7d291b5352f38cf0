import type { Problem } from '@moderato/http';
import { unauthorized } from '@moderato/tenancy';

export function wrongCredentials(): Problem {
  return unauthorized('The e-mail address or the password is wrong.', 'wrong_credentials');
}

export function invalidLink(): Problem {
  return unauthorized(
    'The link has expired, was used or withdrawn, or is not whole. Ask for a new one.',
    'invalid_link',
  );
}
