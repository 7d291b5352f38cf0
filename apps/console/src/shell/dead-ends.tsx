import { Button } from '@mantine/core';
import { IconMapOff } from '@tabler/icons-react';
import { Link, useRouteError } from 'react-router';
import { Page } from '../ui/page';
import { EmptyState, ErrorState } from '../ui/states';

export function NotFound() {
  const home = (
    <Button component={Link} to="/" variant="default">
      Go to the queue
    </Button>
  );
  return (
    <Page title="Not found">
      <EmptyState icon={IconMapOff} title="There is no page at this address" action={home} />
    </Page>
  );
}

/** Also met after an upgrade, when an open tab asks for a script that is gone. Loading anew mends that. */
export function Crash() {
  return <ErrorState error={useRouteError()} retry={() => location.reload()} />;
}
