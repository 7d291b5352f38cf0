import { guide } from './integrating/guide';
import { sitesApply } from './integrating/sites-apply';
import { onStandalone } from './support/platform';

onStandalone(
  (platform) => {
    describe('the examples in the docs', () => guide(platform));
    describe('sites apply', () => sitesApply(platform));
  },
  () => ({ MODERATO_ALLOW_PRIVATE_NETWORKS: '127.0.0.1', MODERATO_AKISMET_WAIT_MS: '15000' }),
);
