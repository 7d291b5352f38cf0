import { commands } from './importing/commands';
import { living } from './importing/living';
import { pacing } from './importing/pacing';
import { onBothTransports } from './support/platform';

onBothTransports((platform) => {
  if (!platform.isCluster) describe('the commands', () => commands(platform));
  describe('imported comments', () => living(platform));
  describe('a large import', () => pacing(platform));
});
