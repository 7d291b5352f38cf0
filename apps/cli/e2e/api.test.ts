import { badInput } from './api/bad-input';
import { campaigns } from './api/campaigns';
import { markdown } from './api/markdown';
import { moderating } from './api/moderating';
import { policies } from './api/policies';
import { sites } from './api/sites';
import { submitting } from './api/submitting';
import { targets } from './api/targets';
import { onBothTransports } from './support/platform';

const PARTS = { sites, moderating, submitting, badInput, markdown, policies, targets, campaigns };

onBothTransports((platform) => {
  for (const [name, cases] of Object.entries(PARTS)) describe(name, () => cases(platform));
});
