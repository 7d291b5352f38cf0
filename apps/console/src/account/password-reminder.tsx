import { Anchor, Text } from '@mantine/core';
import { Link, useMatch } from 'react-router';
import { useSession } from '../session/session';
import { useSiteScope } from '../session/site-scope';

/** The first account has come in by a link that works once. */
export function PasswordReminder() {
  const { email, has_password } = useSession().account;
  const { linkTo } = useSiteScope();
  if (useMatch('/account') || (email && has_password)) return null;
  return (
    <Text
      size="sm"
      ta="center"
      px="md"
      py={6}
      bg="var(--mantine-color-yellow-light)"
      c="var(--mantine-color-yellow-light-color)"
    >
      To sign in next time, you need an e-mail address and a password.{' '}
      <Anchor component={Link} to={linkTo('/account')} inherit c="inherit" fw={600} underline="always">
        Set them now
      </Anchor>
    </Text>
  );
}
