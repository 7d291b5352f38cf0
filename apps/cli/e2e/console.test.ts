import { audit } from './console/audit';
import { everyPage } from './console/every-page';
import { policy } from './console/policy';
import { roles } from './console/roles';
import { serving } from './console/serving';
import { settings } from './console/settings';
import { stories } from './console/stories';
import { system } from './console/system';
import { triage } from './console/triage';
import { inTheConsole } from './support/console';
import { closeReceivers } from './webhooks/receiver';

afterEach(closeReceivers);

inTheConsole(
  (platform) => {
    describe('serving', () => serving(platform));
    describe('with the widget', () => stories(platform));
    describe('the queue', () => triage(platform));
    describe('the policy', () => policy(platform));
    describe('audit', () => audit(platform));
    describe('settings', () => settings(platform));
    describe('the system', () => system(platform));
    describe('roles', () => roles(platform));
    describe('every page', () => everyPage(platform));
  },
  () => ({ MODERATO_ALLOW_PRIVATE_NETWORKS: '127.0.0.1' }),
);
