import { access } from './audit-reports/access';
import { catalogue } from './audit-reports/catalogue';
import { timelines } from './audit-reports/timelines';
import { transparency } from './audit-reports/transparency';
import { onBothTransports } from './support/platform';

onBothTransports((platform) => {
  describe('timelines', () => timelines(platform));
  describe('the transparency report', () => transparency(platform));
  describe('roles', () => access(platform));
  describe('the event catalogue', () => catalogue(platform));
});
