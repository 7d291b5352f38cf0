import { Button } from '@mantine/core';
import { IconCircleCheck, IconInbox, IconSearch } from '@tabler/icons-react';
import { Link, useSearchParams } from 'react-router';
import { EmptyState } from '../ui/states';
import { isNarrowed, viewOf } from './filters/filter-of';
import { addressOf } from './filters/view-tabs';
import { VIEWS } from './filters/views';

export function EmptyQueue() {
  const [parameters] = useSearchParams();
  const view = viewOf(parameters);
  const { empty, isWork } = VIEWS[view];
  if (!isNarrowed(parameters)) {
    return (
      <EmptyState icon={isWork ? IconCircleCheck : IconInbox} color={isWork ? 'green' : 'gray'} title={empty}>
        New ones will appear here as they come.
      </EmptyState>
    );
  }
  const everywhere = view !== 'all' && (
    <Button component={Link} to={addressOf('all', parameters)} variant="default">
      Search all comments
    </Button>
  );
  return <EmptyState icon={IconSearch} title="No comment matches" action={everywhere} />;
}
