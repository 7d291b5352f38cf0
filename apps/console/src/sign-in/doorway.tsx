import { Paper, Stack, Text, Title } from '@mantine/core';
import { useDocumentTitle } from '@mantine/hooks';
import type { ReactNode } from 'react';
import { Logo } from '../shell/logo';
import classes from './doorway.module.css';

/** The frame of every page that is seen without a session. */
export function Doorway({ title, lead, children }: { title: string; lead?: ReactNode; children: ReactNode }) {
  useDocumentTitle(`${title} · Moderato`);
  return (
    <main className={classes.doorway}>
      <Logo />
      <Paper className={classes.card} radius="lg" shadow="xl">
        <Title order={1}>{title}</Title>
        {lead && (
          <Text size="sm" c="dimmed" mt={4}>
            {lead}
          </Text>
        )}
        <Stack mt="lg">{children}</Stack>
      </Paper>
    </main>
  );
}
