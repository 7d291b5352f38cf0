import { erasing } from './privacy/erasing';
import { naming } from './privacy/naming';
import { retention } from './privacy/retention';
import { onBothTransports } from './support/platform';
import { closeReceivers } from './webhooks/receiver';

onBothTransports(
  (platform) => {
    afterAll(closeReceivers);
    describe('a person who has done everything', () => erasing(platform));
    describe('who is meant', () => naming(platform));
    describe('retention', () => retention(platform));
  },
  () => ({ MODERATO_ALLOW_PRIVATE_NETWORKS: '127.0.0.1', KAFKA_PARTITIONS: '1' }),
);
