import { Button, Checkbox, Group, Stack, Text } from '@mantine/core';
import { useSet } from '@mantine/hooks';
import { modals } from '@mantine/modals';
import { IconCircleCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { api, dataOf } from '../../api/api';
import { about, authorOf, type Case } from '../../comments/case';
import { Excerpt } from '../../comments/excerpt';
import { DialogButtons } from '../../ui/dialog-buttons';
import { countOf } from '../../ui/format';
import { EmptyState, Loaded } from '../../ui/states';
import type { Desk } from '../desk';
import { respectingClaims } from './rule';

/** Only spam has a campaign, so the comment is marked first. */
export function clearCampaign(desk: Desk, comment: Case): void {
  respectingClaims(desk, [comment], (terms) => {
    if (comment.status !== 'spam') desk.history.add(desk.rulings.rule([comment], 'spam', terms));
    modals.open({
      title: 'Clear the campaign',
      size: 'lg',
      children: <Campaign desk={desk} spam={comment} />,
    });
  });
}

function Campaign({ desk, spam }: { desk: Desk; spam: Case }) {
  const spared = useSet<string>();
  const siblings = useQuery({
    queryKey: ['siblings', spam.id],
    queryFn: () =>
      desk.outbox.sent.then(() => dataOf(api.GET('/api/v1/admin/comments/{id}/siblings', about(spam)))),
    gcTime: 0,
    refetchOnWindowFocus: false,
  });
  const chosen = siblings.data?.items.filter(({ id }) => !spared.has(id)) ?? [];
  function clear() {
    desk.history.add(
      desk.rulings.rule(chosen, 'spam', { reason: `It is a sibling of the spam ${spam.id}.` }),
    );
    modals.closeAll();
  }
  return (
    <Loaded query={siblings}>
      {({ items }) =>
        items.length === 0 ? (
          <EmptyState
            icon={IconCircleCheck}
            color="green"
            title="It came alone"
            action={
              <Button variant="default" onClick={() => modals.closeAll()}>
                Back to the queue
              </Button>
            }
          >
            No visible or held comment that is yet to be ruled on has its text or its links.
          </EmptyState>
        ) : (
          <form action={clear}>
            <Stack>
              <Text size="sm">
                These have nearly the text of <bdi>{authorOf(spam)}</bdi>’s spam, or link to the same domain.
                Untick any that should stay.
              </Text>
              <Stack gap="sm" mah="50dvh" p={2} style={{ overflowY: 'auto' }}>
                {items.map((sibling) => (
                  <Group
                    key={sibling.id}
                    display="grid"
                    align="start"
                    gap="sm"
                    style={{ gridTemplateColumns: 'auto 1fr' }}
                  >
                    <Checkbox
                      mt={2}
                      aria-label={`${authorOf(sibling)}, by its ${sibling.match}`}
                      checked={!spared.has(sibling.id)}
                      onChange={() => spared.delete(sibling.id) || spared.add(sibling.id)}
                    />
                    <Excerpt comment={sibling} />
                  </Group>
                ))}
              </Stack>
              <DialogButtons color="red" disabled={chosen.length === 0}>
                Mark {countOf(chosen.length, 'comment')} as spam
              </DialogButtons>
            </Stack>
          </form>
        )
      }
    </Loaded>
  );
}
