import { ActionIcon, Menu } from '@mantine/core';
import { IconDots } from '@tabler/icons-react';

interface Item {
  label: string;
  danger?: boolean;
  run: () => void;
}

/** A row's rarer actions. One that does not apply is `false`. */
export function RowMenu({ items }: { items: (Item | false)[] }) {
  return (
    <Menu position="bottom-end" shadow="md" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <ActionIcon size={30} variant="default" aria-label="More actions">
          <IconDots size={16} />
        </ActionIcon>
      </Menu.Target>
      <Menu.Dropdown>
        {items.map(
          (item) =>
            item && (
              <Menu.Item key={item.label} c={item.danger ? 'red' : undefined} onClick={item.run}>
                {item.label}
              </Menu.Item>
            ),
        )}
      </Menu.Dropdown>
    </Menu>
  );
}
