import { metrics } from './operations/metrics';
import { traces } from './operations/traces';
import { onStandalone } from './support/platform';

onStandalone(
  (platform) => {
    describe('metrics', () => metrics(platform));
    describe('a trace', () => traces(platform));
  },
  () => ({ MODERATO_ALLOW_PRIVATE_NETWORKS: '127.0.0.1' }),
);
