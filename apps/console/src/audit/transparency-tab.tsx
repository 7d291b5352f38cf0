import { Button, Group, SimpleGrid, Table } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { formatDuration, formatNumber } from '../ui/format';
import { Section } from '../ui/page';
import { Loaded } from '../ui/states';
import { PeriodFields, usePeriod } from './period';
import { transparencyQuery, type Report } from './transparency-query';

type Figure = keyof Report['totals'];

const TABLES: Record<string, Partial<Record<Figure, string>>> = {
  Comments: {
    comments: 'Written',
    edits: 'Edited',
    deleted_by_author: 'Deleted by their author',
    deleted_by_staff: 'Deleted by staff',
    purged: 'Purged',
  },
  'Automatic decisions': {
    automatic: 'In all',
    automatic_published: 'Published',
    automatic_held: 'Held',
    automatic_spam: 'Spam',
    automatic_rejected: 'Rejected',
  },
  Rulings: {
    human: 'In all',
    human_published: 'Published',
    human_spam: 'Spam',
    human_hidden: 'Hidden',
    median_seconds_to_ruling: 'Median wait',
  },
  Reports: {
    reports: 'Filed',
    reports_upheld: 'Upheld',
    reports_dismissed: 'Dismissed',
    held_by_reports: 'Comments that they held',
  },
  Bans: { bans: 'Made', bans_automatic: 'For strikes', bans_permanent: 'Permanent', bans_lifted: 'Lifted' },
  Appeals: {
    appeals: 'Filed',
    appeals_approved: 'Approved',
    appeals_rejected: 'Rejected',
    median_seconds_to_appeal_answer: 'Median wait',
  },
};

function formatFigure(name: string, value: number | null): string {
  if (value === null) return '–';
  return name.startsWith('median_') ? formatDuration(value, 2) : formatNumber(value);
}

export function TransparencyTab() {
  const { query, search } = usePeriod();
  const report = useQuery(transparencyQuery(query));
  return (
    <>
      <Group justify="space-between" gap="xs">
        <PeriodFields whenEmpty="The last 30 days" />
        <Button
          component="a"
          href={`/api/v1/admin/audit/transparency.csv?${search}`}
          download
          size="xs"
          variant="default"
          leftSection={<IconDownload size={15} />}
        >
          Each day, as CSV
        </Button>
      </Group>
      <Loaded query={report}>
        {({ totals }) => (
          <SimpleGrid cols={{ base: 1, sm: 2, lg: 3 }}>
            {Object.entries(TABLES).map(([title, rows]) => (
              <Section key={title} title={title}>
                <Table horizontalSpacing={0} verticalSpacing={6} tabularNums borderColor="var(--line)">
                  <Table.Tbody>
                    {Object.entries(rows).map(([name, label]) => (
                      <Table.Tr key={name}>
                        <Table.Td>{label}</Table.Td>
                        <Table.Td ta="right" fw={600}>
                          {formatFigure(name, totals[name as Figure])}
                        </Table.Td>
                      </Table.Tr>
                    ))}
                  </Table.Tbody>
                </Table>
              </Section>
            ))}
          </SimpleGrid>
        )}
      </Loaded>
    </>
  );
}
