import { Badge, Group, Text } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { hasCode } from '../../api/api-error';
import { nameOf, type Case } from '../../comments/case';
import { Part } from '../../ui/part';
import { RelativeTime } from '../../ui/relative-time';
import { Loaded } from '../../ui/states';
import { STATUSES } from '../../ui/status-badge';
import { Score } from '../card/signals';
import { filterReportsQuery } from './queries';

export function Findings({ comment, enabled }: { comment: Case; enabled: boolean }) {
  const scoring = useQuery({ ...filterReportsQuery(comment), enabled });
  return (
    <Part title="Filters">
      {hasCode(scoring.error, 'not_found') ? (
        'No filter has seen this text.'
      ) : (
        <Loaded query={scoring} rows={1}>
          {({ reports, evidence }) =>
            reports.map(({ filter, status, score, rules, error }) => (
              <div key={filter}>
                <Group justify="space-between" wrap="nowrap">
                  <b>{filter}</b>
                  {status === 'failed' || status === 'disabled' ? (
                    <Badge color="gray">{status}</Badge>
                  ) : (
                    <Score score={score} />
                  )}
                </Group>
                {error}
                {rules.map(({ name, detail }, at) => (
                  <Text key={at} size="xs" c="dimmed">
                    {detail}{' '}
                    {evidence
                      .find((one) => one.filter === filter && one.rule === name)
                      ?.excerpts.map((excerpt, place) => (
                        <span key={place}>
                          “<bdi>{excerpt}</bdi>”{' '}
                        </span>
                      ))}
                  </Text>
                ))}
              </div>
            ))
          }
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
