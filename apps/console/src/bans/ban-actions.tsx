import { ActionIcon, Button, Group } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { MODERATORS, OPERATOR } from '../session/roles';
import { ALL_SITES, useSiteScope } from '../session/site-scope';
import { confirmFirst } from '../ui/confirm';
import { notifyDone } from '../ui/notify';
import { deleteBans, liftBan } from './ban-requests';
import { subjectOf, type Ban } from './subject';

export function BanActions({ ban }: { ban: Ban }) {
  const { may } = useSiteScope();
  const { value } = subjectOf(ban);
  const lift = useMutation({
    mutationFn: () => liftBan(ban),
    onSuccess: () => notifyDone(`Lifted the ban on ${value}.`),
  });
  const erase = useMutation({
    mutationFn: () => deleteBans([ban]),
    onSuccess: () => notifyDone('Deleted the ban.'),
  });
  if (!may(ban.site === ALL_SITES ? OPERATOR : MODERATORS, ban.site)) return null;

  const confirmLift = () =>
    confirmFirst({
      title: `Lift the ban on ${value}?`,
      body: `It ends at once, and stays in their history.${ban.remove_comments ? ' The comments that it took down stay hidden.' : ''}`,
      action: 'Lift the ban',
      onConfirm: lift.mutate,
    });
  const confirmDelete = () =>
    confirmFirst({
      title: `Delete the ban on ${value}?`,
      body: 'This is for a ban made by mistake. It ends, leaves their history, and does not lengthen their next one.',
      action: 'Delete the ban',
      danger: true,
      onConfirm: erase.mutate,
    });
  return (
    <Group gap={6} justify="flex-end" wrap="nowrap">
      {ban.active && (
        <Button size="xs" variant="default" loading={lift.isPending} onClick={confirmLift}>
          Lift
        </Button>
      )}
      <ActionIcon
        size={30}
        variant="subtle"
        color="gray"
        aria-label="Delete"
        title="Delete"
        loading={erase.isPending}
        onClick={confirmDelete}
      >
        <IconTrash size={16} />
      </ActionIcon>
    </Group>
  );
}
