import { pause } from '@moderato/concurrency';
import { SERVICE_NAMES } from '@moderato/events';
import { startProcess } from '@moderato/local-servers';
import { join } from 'node:path';
import { COMMAND } from '../harness/checkout';
import type { Mode, ServiceState } from '../harness/instance';
import { breachesOf, dueNotifications } from './checker/guarantees';
import { readCases, readDecisions, readStatuses } from './checker/outcome';
import { Clients } from './clients/clients';
import { startReceivers } from './clients/receivers';
import type { ClientRecord } from './clients/record';
import { Dice } from './dice';
import { FAULTS } from './faults/faults';
import type { Api } from './rig/api';
import { Rig } from './rig/rig';
import { sabotage } from './sabotage';
import { setUpSites, SITE } from './sites';
import { until } from './until';

/** A policy and a webhook have spread by then. */
const SPREAD_MS = 1000;

export interface Trial {
  mode: Mode;
  seed: string;
  faults: string[];
  isSabotaged: boolean;
  folder: string;
}

/** Puts an installation through the faults under steady load, and checks it against what its clients saw. */
export async function runTrial(trial: Trial) {
  const record: ClientRecord = { sent: [], listed: [], arrivals: [], rateLimitHeld: [], faults: [] };
  const receivers = await startReceivers(record.arrivals);
  const rig = new Rig(trial.folder, { SMTP_URL: receivers.smtpUrl });
  try {
    await rig.start(trial.mode);
    const { isRateLimited, ...callers } = await setUpSites(rig, receivers.webhookUrl);
    if (trial.isSabotaged) await sabotage(rig);
    await pause(SPREAD_MS);

    const clients = new Clients(callers, record, new Dice(`${trial.seed} clients`));
    const probeRateLimit = async () => void record.rateLimitHeld.push(await isRateLimited());
    const dice = new Dice(trial.seed);
    try {
      for (const name of dice.shuffle(trial.faults)) {
        await pause(1000 + dice.below(2000));
        const from = Date.now();
        await FAULTS[trial.mode][name]?.({ rig, dice, probeRateLimit });
        await rig.ready();
        record.faults.push({ name, from, to: Date.now() });
        console.error(`  ${name}: ready again after ${((Date.now() - from) / 1000).toFixed(1)} s`);
      }
    } finally {
      await clients.stop();
    }
    await settle(callers.moderator, record);

    const outcome = {
      intake: await readStatuses(
        callers.server,
        record.sent.map(({ id }) => id),
      ),
      cases: await readCases(callers.moderator),
      decisions: await readDecisions(callers.moderator),
      audit: { verify: await audit(rig, 'verify'), replay: await audit(rig, 'replay') },
      died: [...rig.members.values()].flatMap(({ name, hasDiedUnasked }) => (hasDiedUnasked ? name : [])),
    };
    return { record, breaches: breachesOf(record, outcome) };
  } finally {
    await rig.stop();
    receivers.close();
  }
}

/** What never settles is for the checker to name. */
async function settle(operator: Api, record: ClientRecord): Promise<void> {
  const isDrained = async (service: string) => {
    const { consumers, outbox } = await operator.insist<ServiceState>(`admin/system/${service}`);
    return outbox.waiting === 0 && consumers.every(({ lag }) => lag === 0);
  };
  await until('all is delivered', async () => {
    const arrived = new Set(record.arrivals.map(({ about }) => about));
    if (!dueNotifications(record).every((about) => arrived.has(about))) return false;
    return (await Promise.all(SERVICE_NAMES.map(isDrained))).every(Boolean);
  }).catch(() => undefined);
}

async function audit({ url, operatorToken, folder }: Rig, name: string): Promise<number> {
  const { code } = await startProcess({
    name,
    command: process.execPath,
    args: [COMMAND, 'audit', name, '--site', SITE],
    env: { MODERATO_URL: url, MODERATO_ADMIN_TOKEN: operatorToken },
    logFile: join(folder, `${name}.log`),
  }).exited;
  return code ?? 1;
}
