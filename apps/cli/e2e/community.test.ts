import { deleting } from './community/deleting';
import { editing } from './community/editing';
import { identities } from './community/identities';
import { points } from './community/points';
import { reactions } from './community/reactions';
import { reports } from './community/reports';
import { shadowBans } from './community/shadow-bans';
import { takenDown } from './community/taken-down';
import { threads } from './community/threads';
import { onBothTransports } from './support/platform';

const PARTS = { identities, threads, editing, deleting, reactions, reports, shadowBans, takenDown, points };

onBothTransports(
  (platform) => {
    for (const [name, cases] of Object.entries(PARTS)) describe(name, () => cases(platform));
  },
  // So that a test can say which address a visitor has.
  () => ({ MODERATO_TRUSTED_PROXIES: '127.0.0.0/8' }),
);
