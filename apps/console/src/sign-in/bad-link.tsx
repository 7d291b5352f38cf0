import { Button } from '@mantine/core';
import { Link } from 'react-router';
import { FormError } from '../ui/states';
import { Doorway } from './doorway';

export function BadLink({ error }: { error: Error }) {
  return (
    <Doorway title="This link does not work">
      <FormError error={error} />
      <Button component={Link} to="/" variant="default">
        Sign in another way
      </Button>
    </Doorway>
  );
}
