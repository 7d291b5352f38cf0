import { mailLinks } from './mail/links';
import { moderatorMail } from './mail/moderators';
import { outages } from './mail/outages';
import { smtp } from './mail/post-office';
import { staffMail } from './mail/staff';
import { statements } from './mail/statements';
import { subscriptions } from './mail/subscriptions';
import { onBothTransports } from './support/platform';

beforeAll(() => smtp.start());
afterAll(() => smtp.stop());

onBothTransports(
  (platform) => {
    describe('mail to moderators', () => moderatorMail(platform));
    describe('approve and spam links', () => mailLinks(platform));
    describe('subscriptions', () => subscriptions(platform));
    describe('statements of reasons', () => statements(platform));
    describe('mail to staff accounts', () => staffMail(platform));
    describe('the courier', () => outages(platform));
  },
  () => ({ SMTP_URL: smtp.url }),
);
