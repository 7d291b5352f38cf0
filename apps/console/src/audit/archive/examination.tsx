import { Alert, Button } from '@mantine/core';
import { IconAlertTriangle, IconShieldCheck } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { countOf, formatNumber, humanise } from '../../ui/format';
import { Section } from '../../ui/page';
import { Row, Rows } from '../../ui/rows';
import { FormError } from '../../ui/states';

interface Report {
  ok: boolean;
  finding_counts: Record<string, number>;
  findings: {
    kind: string;
    entry: number | null;
    event: { type: string; subject: string } | null;
    detail: string;
  }[];
}

interface Props<Found> {
  title: string;
  description: string;
  run: () => Promise<Found>;
  /** The heading of a report with no findings. */
  passed: string;
  summaryOf: (report: Found) => string;
}

/** A check of the archive that runs on request. */
export function Examination<Found extends Report>({ run, passed, summaryOf, ...heading }: Props<Found>) {
  const {
    mutate,
    isPending,
    data: report,
    error,
  } = useMutation({ mutationFn: run, meta: { showsError: true } });
  const count = Object.values(report?.finding_counts ?? {}).reduce((sum, each) => sum + each, 0);
  const start = (
    <Button variant="default" loading={isPending} onClick={() => mutate()}>
      {heading.title}
    </Button>
  );
  return (
    <Section {...heading} actions={start}>
      <FormError error={error} />
      {report && (
        <Alert
          color={report.ok ? 'green' : 'red'}
          icon={report.ok ? <IconShieldCheck /> : <IconAlertTriangle />}
          title={report.ok ? passed : countOf(count, 'finding')}
        >
          {summaryOf(report)}{' '}
          {count > report.findings.length &&
            `The first ${formatNumber(report.findings.length)} findings follow.`}
        </Alert>
      )}
      {report && !report.ok && (
        <Rows>
          {report.findings.map(({ kind, entry, event, detail }, at) => (
            <Row
              key={at}
              title={`${humanise(kind)}${entry === null ? '' : `, entry ${entry}`}`}
              note={`${detail}${event ? ` (${event.type} of ${event.subject})` : ''}`}
            />
          ))}
        </Rows>
      )}
    </Section>
  );
}
