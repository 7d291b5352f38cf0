import { checking } from './akismet/checking';
import { clients } from './akismet/clients';
import { feedback } from './akismet/feedback';
import { outages } from './akismet/outages';
import { protocol } from './akismet/protocol';
import { onStandalone } from './support/platform';

onStandalone(
  (platform) => {
    describe('the protocol', () => protocol(platform));
    describe('checks', () => checking(platform));
    describe('feedback', () => feedback(platform));
    describe('real clients', () => clients(platform));
    describe('outages', () => outages(platform));
  },
  // Generous, so that a busy machine costs no verdict.
  () => ({ MODERATO_AKISMET_WAIT_MS: '15000', MODERATO_TRUSTED_PROXIES: '127.0.0.1' }),
);
