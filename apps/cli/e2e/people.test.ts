import { smtp } from './mail/post-office';
import { accountCases } from './people/accounts';
import { cookieCases } from './people/cookies';
import { invitationCases } from './people/invitations';
import { signInCases } from './people/sign-in';
import { singleSignOnCases } from './people/single-sign-on';
import { staffCases } from './people/staff';
import { onBothTransports } from './support/platform';

beforeAll(() => smtp.start());
afterAll(() => smtp.stop());

onBothTransports(
  (platform) => {
    describe('single sign-on', () => singleSignOnCases(platform));
    describe('invitations', () => invitationCases(platform));
    describe('staff', () => staffCases(platform));
    describe('signing in', () => signInCases(platform));
    describe('accounts', () => accountCases(platform));
    describe('cookies', () => cookieCases(platform));
  },
  // A proxy is trusted, so that a test can come from several addresses.
  () => ({ SMTP_URL: smtp.url, MODERATO_TRUSTED_PROXIES: '127.0.0.1' }),
);
