import { Anchor, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from 'react-router';
import { hasCode } from '../../api/api-error';
import { nameOf, type Case } from '../../comments/case';
import { FilterReports } from '../../comments/filter-reports';
import { Part } from '../../ui/part';
import { RelativeTime } from '../../ui/relative-time';
import { Loaded } from '../../ui/states';
import { STATUSES } from '../../ui/status-badge';
import { filterReportsQuery } from './queries';

export function Findings({ comment, enabled }: { comment: Case; enabled: boolean }) {
  const scoring = useQuery({ ...filterReportsQuery(comment), enabled });
  const timeline = (
    <Anchor component={Link} size="xs" to={`/audit/comment?site=${comment.site}&id=${comment.id}`}>
      Its timeline
    </Anchor>
  );
  return (
    <Part title="Filters" action={timeline}>
      {hasCode(scoring.error, 'not_found') ? (
        'No filter has seen this text.'
      ) : (
        <Loaded query={scoring} rows={1}>
          {(found) => <FilterReports {...found} />}
        </Loaded>
      )}
      {comment.masked_content !== null && (
        <Text size="xs" c="dimmed" lineClamp={4}>
          Readers see: <bdi>{comment.masked_content}</bdi>
        </Text>
      )}
      <Text size="xs" c="dimmed">
        {STATUSES[comment.status].label}, by {nameOf(comment.decided_by)}{' '}
        <RelativeTime time={comment.updated_at} /> · policy version {comment.policy_version}
      </Text>
    </Part>
  );
}
