import { Problem } from '@moderato/http';
import type { AccessRule, Caller } from './access';

const CREDENTIALS: Record<Caller, string> = {
  operator: "the operator's token",
  admin: "the session of the site's admin",
  moderator: "the session of the site's moderator",
  auditor: "the session of the site's auditor",
  account: "a staff member's session",
  site: "the site's API key",
  visitor: "a commenter's token or none, with ?site=SLUG",
};

export function credentialsFor({ callers }: AccessRule): string {
  return `This route takes ${callers.map((caller) => CREDENTIALS[caller]).join(', or ')}.`;
}

export function unauthorized(detail: string, code = 'unauthorized'): Problem {
  return new Problem(401, code, detail, { headers: { 'www-authenticate': 'Bearer' } });
}

export function forbidden(detail: string): Problem {
  return new Problem(403, 'forbidden', detail);
}
