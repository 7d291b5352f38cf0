import { Page } from '../ui/page';

export function BansPage() {
  return <Page title="Bans" />;
}
