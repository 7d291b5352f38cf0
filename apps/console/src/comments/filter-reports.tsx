import { Badge, Group, Text } from '@mantine/core';
import type { Answer } from '../api/api';
import { Score } from '../queue/card/signals';

type Trial = Answer<'dryRunPolicy'>;

/** What each filter found, and in which words. */
export function FilterReports({
  reports,
  evidence,
}: Pick<Trial['facts'], 'reports'> & Pick<Trial, 'evidence'>) {
  return reports.map(({ filter, status, score, rules, error }) => (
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
  ));
}
