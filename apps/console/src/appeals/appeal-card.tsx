import { Button, Group, Paper, SimpleGrid, Stack, Text } from '@mantine/core';
import { IconCheck, IconX } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { BanSummary } from '../bans/ban-summary';
import { caseQuery } from '../comments/case-query';
import { Excerpt } from '../comments/excerpt';
import { PersonButton } from '../people/person-button';
import { MODERATORS } from '../session/roles';
import { useSiteScope } from '../session/site-scope';
import { Part } from '../ui/part';
import { RelativeTime } from '../ui/relative-time';
import { Loaded } from '../ui/states';
import { AppealOutcome } from './appeal-outcome';
import type { Appeal } from './appeals-query';
import { askToApprove, askToReject } from './resolve';

export function AppealCard({ appeal }: { appeal: Appeal }) {
  const { site, user_id, message, against, bans, status, created_at } = appeal;
  const mayAnswer = useSiteScope().may(MODERATORS, site) && status === 'pending';
  const commentId = appeal.comment_id ?? bans.find(({ comment_id }) => comment_id)?.comment_id;
  return (
    <Paper component="article" aria-label={`Appeal by ${user_id}`} withBorder p="md">
      <SimpleGrid cols={{ base: 1, sm: 2 }} spacing="xl" verticalSpacing="md">
        <Stack gap="sm">
          <Group justify="space-between" wrap="nowrap">
            <PersonButton site={site} subject={{ kind: 'user_id', value: user_id }} />
            <Text size="xs" c="dimmed">
              <RelativeTime time={created_at} />
            </Text>
          </Group>
          <Text fz={15} dir="auto" style={{ whiteSpace: 'pre-wrap', overflow: 'hidden' }}>
            {message}
          </Text>
        </Stack>
        <Stack gap="md" p="sm" fz={13} bg="var(--page)" bdrs="md">
          <Part title={against === 'ban' ? 'Against a ban' : 'Against a take-down'}>
            {bans.map((ban) => (
              <BanSummary key={ban.id} ban={ban} />
            ))}
            {against === 'ban' && bans.length === 0 && 'No ban holds now.'}
            {commentId && <Cause site={site} id={commentId} />}
          </Part>
        </Stack>
      </SimpleGrid>
      <Group gap="xs" mt="sm">
        {mayAnswer ? (
          <>
            <Button
              size="xs"
              variant="light"
              color="green"
              leftSection={<IconCheck size={15} />}
              onClick={() => askToApprove(appeal)}
            >
              Approve
            </Button>
            <Button
              size="xs"
              variant="light"
              color="red"
              leftSection={<IconX size={15} />}
              onClick={() => askToReject(appeal)}
            >
              Reject
            </Button>
          </>
        ) : (
          <AppealOutcome appeal={appeal} />
        )}
      </Group>
    </Paper>
  );
}

function Cause({ site, id }: { site: string; id: string }) {
  return (
    <Loaded query={useQuery(caseQuery(site, id))} rows={1}>
      {(comment) =>
        comment ? (
          <>
            <Excerpt comment={comment} heading="target" />
            <Text size="xs" c="dimmed">
              {comment.reasons.join(' ')}
            </Text>
          </>
        ) : (
          'The comment has been purged.'
        )
      }
    </Loaded>
  );
}
