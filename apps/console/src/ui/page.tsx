import { Group, Paper, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import classes from './page.module.css';

interface Headed {
  title: string;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

/** A page's margins, its header, and its title in the browser's tab. */
export function Page({
  width = 'normal',
  children,
  ...heading
}: Headed & { width?: 'narrow' | 'normal' | 'wide' }) {
  useDocumentTitle(`${heading.title} · Moderato`);
  return (
    <div className={classes.page} data-width={width}>
      <Heading order={1} {...heading} />
      {children}
    </div>
  );
}

/** A titled card within a page. */
export function Section({ children, ...heading }: Headed) {
  return (
    <Paper component="section" aria-label={heading.title} withBorder className={classes.section}>
      <Heading order={2} {...heading} />
      {children}
    </Paper>
  );
}

function Heading({ order, title, description, actions }: Headed & { order: 1 | 2 }) {
  return (
    <Group justify="space-between" gap="xs">
      <div className={classes.heading}>
        <Title order={order}>{title}</Title>
        {description && (
          <Text size="sm" c="dimmed" mt={2}>
            {description}
          </Text>
        )}
      </div>
      {actions && <Group gap="xs">{actions}</Group>}
    </Group>
  );
}
