import { Group, Stack, Title } from '@mantine/core';
import type { ReactNode } from 'react';

/** A small titled part of a panel or a drawer. */
export function Part({
  title,
  action,
  children,
}: {
  title: string;
  action?: ReactNode;
  children: ReactNode;
}) {
  return (
    <Stack gap="xs">
      <Group justify="space-between" gap="xs" wrap="nowrap">
        <Title order={2} ff="text" fz={11} lts="0.07em" tt="uppercase" c="dimmed">
          {title}
        </Title>
        {action}
      </Group>
      {children}
    </Stack>
  );
}
