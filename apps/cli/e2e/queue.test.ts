import { bulkAndUndo } from './queue/bulk-and-undo';
import { claims } from './queue/claims';
import { deletions } from './queue/deletions';
import { edits } from './queue/edits';
import { listing } from './queue/listing';
import { removalsAndAppeals } from './queue/removals-and-appeals';
import { reports } from './queue/reports';
import { onBothTransports } from './support/platform';

const PARTS = { listing, reports, edits, deletions, claims, bulkAndUndo, removalsAndAppeals };

onBothTransports(
  (platform) => {
    for (const [name, cases] of Object.entries(PARTS)) describe(name, () => cases(platform));
  },
  () => ({ KAFKA_PARTITIONS: '1' }),
);
