import { Button } from '@mantine/core';
import { IconLogout } from '@tabler/icons-react';
import { useSession } from '../session/session';
import { useSignOut } from '../session/use-sign-out';
import { Page } from '../ui/page';
import { Password } from './password';
import { Profile } from './profile';
import { Sessions } from './sessions';

export function AccountPage() {
  const { account, may_set_password } = useSession();
  const signOut = useSignOut();
  const actions = (
    <Button variant="default" leftSection={<IconLogout size={16} />} onClick={signOut}>
      Sign out
    </Button>
  );
  // Whoever has come by a recovery link has come for the password.
  const parts = [<Profile key="profile" />, <Password key="password" />];
  return (
    <Page title="Your account" description={account.email} width="narrow" actions={actions}>
      {may_set_password && account.has_password ? parts.reverse() : parts}
      <Sessions />
    </Page>
  );
}
