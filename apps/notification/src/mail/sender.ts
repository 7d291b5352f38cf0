import { UserError, type Environment } from '@moderato/settings';
import { createPrivateKey } from 'node:crypto';

const KEY_FILE = 'MODERATO_DKIM_KEY_FILE';
const SELECTOR = 'MODERATO_DKIM_SELECTOR';

/** Whom the mail is from, and how that is proved. */
export interface Sender {
  from: string;
  domain: string;
  dkim?: { domainName: string; keySelector: string; privateKey: string };
}

export function readSender(environment: Environment): Sender {
  const from =
    environment.matching('MODERATO_MAIL_FROM', /^[^\r\n@]+@[^\r\n@]+$/, 'an address, or Name <address>') ??
    'Moderato <moderato@localhost>';
  const domain = /@([^>\s]+)/.exec(from)?.[1] ?? 'localhost';
  const privateKey = environment.fileContent(KEY_FILE);
  if (privateKey === undefined) return { from, domain };

  if (!isRsaKey(privateKey))
    throw new UserError(`${KEY_FILE} must name an RSA private key in PEM, with no password.`);
  const keySelector =
    environment.matching(SELECTOR, /^[a-z\d][a-z\d.-]{0,62}$/i, 'a DNS label, such as moderato') ??
    environment.missing(SELECTOR, "the name of the key's DNS record, before ._domainkey");
  return { from, domain, dkim: { domainName: domain, keySelector, privateKey } };
}

function isRsaKey(pem: string): boolean {
  try {
    return createPrivateKey(pem).asymmetricKeyType === 'rsa';
  } catch {
    return false;
  }
}
