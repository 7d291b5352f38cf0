import { Button, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { Case } from '../../comments/case';
import { MODERATORS } from '../../session/roles';
import { useSiteScope } from '../../session/site-scope';
import { countOf } from '../../ui/format';
import { Part } from '../../ui/part';
import { RelativeTime } from '../../ui/relative-time';
import { Loaded } from '../../ui/states';
import { rule } from '../acting/rule';
import type { Desk } from '../desk';
import { reportsQuery } from './queries';

export function Reports({ desk, comment, enabled }: { desk: Desk; comment: Case; enabled: boolean }) {
  const reports = useQuery({ ...reportsQuery(comment), enabled });
  const dismiss = useSiteScope().may(MODERATORS, comment.site) && (
    <Button
      size="compact-xs"
      h={24}
      variant="default"
      data-closes
      onClick={() => rule(desk, [comment], 'dismiss')}
    >
      Dismiss the reports
    </Button>
  );
  return (
    <Part title={countOf(comment.reports, 'report')} action={dismiss}>
      <Loaded query={reports} rows={1}>
        {({ items }) =>
          items.map(({ id, reason, reporter_id, is_trusted, revision, created_at }) => (
            <div key={id}>
              <Text inherit dir="auto" c={reason ? undefined : 'dimmed'}>
                {reason ?? 'No reason given'}
              </Text>
              <Text size="xs" c="dimmed">
                <bdi>{reporter_id}</bdi> · <RelativeTime time={created_at} />
                {!is_trusted && ' · not trusted'}
                {revision < comment.revision && ' · on an earlier text'}
              </Text>
            </div>
          ))
        }
      </Loaded>
    </Part>
  );
}
