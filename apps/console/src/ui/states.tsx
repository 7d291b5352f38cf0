import { Alert, Button, Skeleton, Stack, Text, ThemeIcon } from '@mantine/core';
import { IconAlertTriangle, type Icon } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { messageOf } from '../api/api-error';

interface EmptyProps {
  icon: Icon;
  title: string;
  color?: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ icon: Icon, title, color = 'gray', action, children }: EmptyProps) {
  return (
    <Stack align="center" gap={6} px="md" py={56} ta="center">
      <ThemeIcon size={48} radius="xl" variant="light" color={color} mb={6}>
        <Icon size={24} stroke={1.6} aria-hidden />
      </ThemeIcon>
      <Text ff="heading" fz="lg" fw={600}>
        {title}
      </Text>
      {children && (
        <Text size="sm" c="dimmed" maw={420} mb={6}>
          {children}
        </Text>
      )}
      {action}
    </Stack>
  );
}

export function LoadingState({ rows = 3, height = 44 }: { rows?: number; height?: number }) {
  return (
    <Stack gap="xs" p="md" role="status" aria-label="Loading" aria-busy>
      {Array.from({ length: rows }, (_, row) => (
        <Skeleton key={row} height={height} opacity={0.6 - (0.5 * row) / rows} />
      ))}
    </Stack>
  );
}

export function ErrorState({ error, retry }: { error: unknown; retry?: () => void }) {
  const action = retry && (
    <Button variant="default" onClick={retry}>
      Try again
    </Button>
  );
  return (
    <div role="alert">
      <EmptyState icon={IconAlertTriangle} color="red" title="This could not be loaded" action={action}>
        {messageOf(error)}
      </EmptyState>
    </div>
  );
}

/** Why a form was refused, if it was. Its mutation takes `meta: { showsError: true }`. */
export function FormError({ error }: { error: Error | null }) {
  return (
    error && (
      <Alert color="red" py="xs" flex="none">
        {error.message}
      </Alert>
    )
  );
}

interface LoadedProps<Data> {
  query: UseQueryResult<Data>;
  rows?: number;
  children: (data: Data) => ReactNode;
}

/** A query's data, or its loading or error state. Data that has once come outlasts a failed refresh. */
export function Loaded<Data>({ query, rows, children }: LoadedProps<Data>) {
  if (query.data !== undefined) return children(query.data);
  if (query.error) return <ErrorState error={query.error} retry={() => void query.refetch()} />;
  return <LoadingState rows={rows} />;
}
