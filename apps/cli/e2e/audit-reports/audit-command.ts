import { OPERATOR_TOKEN } from '../support/api';
import { runCommand } from '../support/command';

export function auditCommand({ url }, { slug }, ...args) {
  return runCommand(['audit', ...args, '--site', slug], {
    MODERATO_URL: url,
    MODERATO_ADMIN_TOKEN: OPERATOR_TOKEN,
  });
}
