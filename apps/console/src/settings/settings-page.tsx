import { Page } from '../ui/page';
import { Subpages } from '../ui/subpages';
import { ConnectTab } from './connect/connect-tab';
import { KeysTab } from './keys/keys-tab';
import { SiteTab } from './site-tab';
import { StaffTab } from './staff/staff-tab';
import { WebhooksTab } from './webhooks/webhooks-tab';

const SUBPAGES = [
  { name: 'connect', label: 'Connect', content: <ConnectTab /> },
  { name: 'keys', label: 'Keys', content: <KeysTab /> },
  { name: 'staff', label: 'Staff', content: <StaffTab /> },
  { name: 'webhooks', label: 'Webhooks', content: <WebhooksTab /> },
  { name: 'site', label: 'Site', content: <SiteTab /> },
];

export function SettingsPage() {
  return (
    <Page title="Settings">
      <Subpages label="Settings" subpages={SUBPAGES} />
    </Page>
  );
}
