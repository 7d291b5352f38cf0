import { Badge, Button, Group, Text } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { api, dataOf } from '../api/api';
import { SESSION_KEY } from '../api/query-client';
import { useSession } from '../session/session';
import { Section } from '../ui/page';
import { RelativeTime } from '../ui/relative-time';
import { Loaded } from '../ui/states';
import { deviceName } from './device-name';

export function Sessions() {
  const sessions = useQuery({
    // Under the session's key, so that it is refreshed with it.
    queryKey: [...SESSION_KEY, useSession().id, 'all'],
    queryFn: () => dataOf(api.GET('/api/v1/auth/sessions')),
  });
  const end = useMutation({
    mutationFn: (id?: string) =>
      dataOf(
        id
          ? api.DELETE('/api/v1/auth/sessions/{id}', { params: { path: { id } } })
          : api.DELETE('/api/v1/auth/sessions'),
      ),
    onSettled: () => sessions.refetch(),
  });
  const actions = (sessions.data?.total ?? 0) > 1 && (
    <Button size="xs" variant="default" onClick={() => end.mutate(undefined)}>
      End all the others
    </Button>
  );
  return (
    <Section title="Sessions" description="Where you are signed in." actions={actions}>
      <Loaded query={sessions} rows={2}>
        {({ items }) =>
          items.map(({ id, is_current, ip, user_agent, created_at }) => (
            <Group key={id} justify="space-between" wrap="nowrap">
              <Text component="div" size="sm" fw={600} truncate>
                {deviceName(user_agent)}
                <Text size="xs" c="dimmed">
                  Signed in <RelativeTime time={created_at} />
                  {ip && ` from ${ip}`}
                </Text>
              </Text>
              {is_current ? (
                <Badge color="green" flex="none">
                  This one
                </Badge>
              ) : (
                <Button size="xs" variant="default" flex="none" onClick={() => end.mutate(id)}>
                  End
                </Button>
              )}
            </Group>
          ))
        }
      </Loaded>
    </Section>
  );
}
