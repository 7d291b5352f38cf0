import { Page } from '../ui/page';
import { Subpages } from '../ui/subpages';
import { AccountsTab } from './accounts-tab';
import { DeadLettersTab, useDeadLetterCount } from './dead-letters-tab';
import { ServicesTab } from './services-tab';

export function SystemPage() {
  const subpages = [
    { name: 'services', label: 'Services', content: <ServicesTab /> },
    { name: 'dead-letters', label: 'Dead letters', content: <DeadLettersTab />, count: useDeadLetterCount() },
    { name: 'accounts', label: 'Accounts', content: <AccountsTab /> },
  ];
  return (
    <Page title="System">
      <Subpages label="System" subpages={subpages} />
    </Page>
  );
}
