import { Menu } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';
import type { Case } from '../../comments/case';
import type { Desk } from '../desk';
import { KeyCap } from '../keys/key-cap';
import classes from './command-buttons.module.css';
import { COMMANDS, prepare } from './commands';

export function CommandButtons({ desk, comments }: { desk: Desk; comments: Case[] }) {
  const commands = COMMANDS.map((command) => ({ ...command, go: prepare(command, desk, comments) }));
  return (
    <div className={classes.buttons}>
      {commands
        .filter(({ isPrimary }) => isPrimary)
        .map(({ label, key, icon: Icon, color, go }) => (
          <button
            key={label}
            type="button"
            data-color={color}
            disabled={!go}
            title={`${label} (${key})`}
            aria-keyshortcuts={key}
            // The second click of a double click would land on the next card.
            onClick={({ detail }) => detail < 2 && go?.()}
          >
            <Icon size={15} aria-hidden />
            {label}
          </button>
        ))}
      <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <button type="button" aria-label="More actions">
            <IconDots size={16} aria-hidden />
          </button>
        </Menu.Target>
        <Menu.Dropdown>
          {commands
            .filter(({ isPrimary, go }) => !isPrimary && go)
            .map(({ label, key, icon: Icon, color, go }) => (
              <Menu.Item
                key={label}
                c={color}
                leftSection={<Icon size={16} />}
                rightSection={<KeyCap name={key} />}
                onClick={go}
              >
                {label}
              </Menu.Item>
            ))}
        </Menu.Dropdown>
      </Menu>
    </div>
  );
}
