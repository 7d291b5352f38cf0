import { Anchor, Button, Paper, Text } from '@mantine/core';
import { Link } from 'react-router';
import { useSiteScope } from '../../session/site-scope';
import { confirmFirst } from '../../ui/confirm';
import { countOf } from '../../ui/format';
import { useDraft } from '../draft/draft';
import classes from '../policy.module.css';

/** At the foot of the screen for as long as there is something unsaved. */
export function DraftBar({ onReview }: { onReview: () => void }) {
  const { faults, checkFailure, discard } = useDraft();
  const { linkTo } = useSiteScope();
  const confirmDiscard = () =>
    confirmFirst({
      title: 'Discard your draft?',
      body: 'Your unsaved changes will be lost.',
      action: 'Discard it',
      danger: true,
      onConfirm: discard,
    });
  return (
    <Paper role="group" aria-label="Draft" withBorder shadow="lg" className={classes.bar}>
      <div role="status">
        <b>Unsaved draft</b>{' '}
        {faults.length > 0 && (
          <Anchor component={Link} to={linkTo('/policy/yaml')} inherit c="red" underline="always" ml={6}>
            {countOf(faults.length, 'fault')} to mend
          </Anchor>
        )}
        {checkFailure && (
          <Text size="xs" c="red">
            Not checked: {checkFailure.message}
          </Text>
        )}
      </div>
      <Button size="xs" variant="default" onClick={confirmDiscard}>
        Discard
      </Button>
      <Button size="xs" disabled={faults.length > 0} onClick={onReview}>
        Review and save
      </Button>
    </Paper>
  );
}
