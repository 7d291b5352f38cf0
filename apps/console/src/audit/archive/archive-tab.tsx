import { Button } from '@mantine/core';
import { IconDownload } from '@tabler/icons-react';
import { api, dataOf } from '../../api/api';
import { countOf, formatNumber } from '../../ui/format';
import { Section } from '../../ui/page';
import { PeriodFields, usePeriod } from '../period';
import { Examination } from './examination';

export function ArchiveTab() {
  const { query, search } = usePeriod();
  const download = (
    <Button
      component="a"
      href={`/api/v1/admin/audit/export?${search}`}
      download={`${query.site}-archive.jsonl`}
      variant="default"
      leftSection={<IconDownload size={16} />}
    >
      Export
    </Button>
  );
  return (
    <>
      <PeriodFields whenEmpty="All time" />
      <Examination
        key={`verify ${search}`}
        title="Verify"
        description="Each event is chained to the one before by a hash. This finds any that was changed, removed or slipped in."
        run={() => dataOf(api.POST('/api/v1/admin/audit/verify', { params: { query }, body: {} }))}
        passed="The archive is intact"
        summaryOf={({ events, checkpoints, erased }) =>
          `Checked ${countOf(events, 'event')} and ${countOf(checkpoints.stored, 'signed checkpoint')}.` +
          (erased.personal > 0
            ? ` The personal part of ${formatNumber(erased.personal)} has been erased.`
            : '')
        }
      />
      <Examination
        key={`replay ${search}`}
        title="Replay"
        description="Derives each automatic decision again, from its recorded facts and its version of the policy."
        run={() => dataOf(api.POST('/api/v1/admin/audit/replay', { params: { query } }))}
        passed="No decision comes out otherwise"
        summaryOf={({ decisions, same, different, unchecked }) =>
          `Of ${countOf(decisions, 'decision')}: ${formatNumber(same)} the same, ${formatNumber(different)} different, ${formatNumber(unchecked)} not checked.`
        }
      />
      <Section
        title="Export"
        description="JSON Lines that can be verified and replayed with no server. They hold personal data."
        actions={download}
      />
    </>
  );
}
