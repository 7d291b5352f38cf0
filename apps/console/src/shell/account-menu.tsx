import { Menu, UnstyledButton, useMantineColorScheme } from '@mantine/core';
import {
  IconCheck,
  IconDeviceDesktop,
  IconLogout,
  IconMoon,
  IconSelector,
  IconSun,
  IconUser,
} from '@tabler/icons-react';
import { Link } from 'react-router';
import { ROLE_NAMES } from '../session/roles';
import { useSession } from '../session/session';
import { useSiteScope } from '../session/site-scope';
import { useSignOut } from '../session/use-sign-out';
import classes from './shell.module.css';

const SCHEMES = [
  { scheme: 'light', label: 'Light', Icon: IconSun },
  { scheme: 'dark', label: 'Dark', Icon: IconMoon },
  { scheme: 'auto', label: 'As the device', Icon: IconDeviceDesktop },
] as const;

export function AccountMenu({ onNavigate }: { onNavigate?: () => void }) {
  const { account } = useSession();
  const { site, linkTo } = useSiteScope();
  const { colorScheme, setColorScheme } = useMantineColorScheme();
  const signOut = useSignOut();
  const role = account.is_operator ? 'operator' : site?.role;
  return (
    <Menu position="top-start" width="target" shadow="md" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <UnstyledButton className={classes.account} title="Your account">
          <span>
            <b>{account.name}</b>
            <small>{role ? ROLE_NAMES[role] : account.email}</small>
          </span>
          <IconSelector size={16} aria-hidden />
        </UnstyledButton>
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item
          component={Link}
          to={linkTo('/account')}
          leftSection={<IconUser size={16} />}
          onClick={onNavigate}
        >
          Your account
        </Menu.Item>
        <Menu.Divider />
        {SCHEMES.map(({ scheme, label, Icon }) => (
          <Menu.Item
            key={scheme}
            leftSection={<Icon size={16} />}
            rightSection={scheme === colorScheme && <IconCheck size={14} role="img" aria-label="chosen" />}
            onClick={() => setColorScheme(scheme)}
          >
            {label}
          </Menu.Item>
        ))}
        <Menu.Divider />
        <Menu.Item leftSection={<IconLogout size={16} />} onClick={signOut}>
          Sign out
        </Menu.Item>
      </Menu.Dropdown>
    </Menu>
  );
}
