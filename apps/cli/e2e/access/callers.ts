import { AnonymousTokens } from '@moderato/tenancy';
import { clientSignedInBy, OPERATOR_TOKEN, PASSWORD, ssoToken } from '../support/api';

const bearing = (token) => ({ headers: { authorization: `Bearer ${token}` } });

/** The credentials of every kind of caller, as headers. Those named `other…` belong to another site. */
export async function callersOf(platform, site, other) {
  const anonymous = new AnonymousTokens(platform.environment);
  // A role that a site gives its user must open no admin route.
  const member = ({ sso_secret }) => bearing(ssoToken(sso_secret, { sub: 'u1', role: 'admin' }));
  const guest = async ({ slug }) => bearing(await anonymous.tokenFor(slug, anonymous.newcomer().id));
  const holding = ({ id, email, cookie }) => ({ id, email, headers: { cookie } });

  // With no role on the site in question, so that only the operator's rights can let it in.
  const promoted = await other.staff('auditor');
  await platform.operator.patch(`admin/staff/accounts/${promoted.id}`, { is_operator: true });
  const operatorAccount = holding(promoted);
  await signInAgain(platform, operatorAccount);
  return {
    operator: bearing(OPERATOR_TOKEN),
    operatorAccount,
    admin: holding(await site.staff('admin')),
    moderator: holding(await site.staff('moderator')),
    auditor: holding(await site.staff('auditor')),
    key: bearing(site.api_key),
    member: member(site),
    anonymous: await guest(site),
    nobody: { headers: {} },
    otherAdmin: holding(await other.staff('admin')),
    otherKey: bearing(other.api_key),
    otherMember: member(other),
    otherAnonymous: await guest(other),
  };
}

/** A new session brings the account's latest rights to every service at once. */
export async function signInAgain(platform, caller) {
  const answer = await platform.anyone.post('auth/sign-in', { email: caller.email, password: PASSWORD });
  caller.headers = { cookie: clientSignedInBy(platform.url, answer).cookie };
}
