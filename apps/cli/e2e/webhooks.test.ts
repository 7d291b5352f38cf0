import { onBothTransports } from './support/platform';
import { endpoints } from './webhooks/endpoints';
import { payloads } from './webhooks/payloads';
import { closeReceivers } from './webhooks/receiver';
import { retries } from './webhooks/retries';

afterEach(closeReceivers);

onBothTransports(
  (platform) => {
    describe('endpoints', () => endpoints(platform));
    describe('payloads', () => payloads(platform));
    describe('retries', () => retries(platform));
  },
  () => ({ MODERATO_ALLOW_PRIVATE_NETWORKS: '127.0.0.1' }),
);
