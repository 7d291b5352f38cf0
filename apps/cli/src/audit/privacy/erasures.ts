import type { ErasureView } from '@moderato/audit';
import { pause } from '@moderato/concurrency';
import { UserError } from '@moderato/settings';
import { AdminClient } from '../../admin/admin-client';
import { auditQuery, type AuditOptions } from '../audit-options';
import { withProgress } from '../progress';
import { foundText, recordLine, recordText, type FoundPerson } from './erasure-text';
import { personName, type PersonOptions } from './person-name';

const LOOK_EVERY_MS = 500;

export interface WaitOptions {
  wait?: number;
}

export interface EraseOptions extends PersonOptions, WaitOptions {
  reference?: string;
  dryRun?: boolean;
}

export async function erase(options: EraseOptions): Promise<void> {
  const [query, name, client] = [auditQuery(options), personName(options), new AdminClient(options.url)];
  if (options.dryRun) {
    const found = await client.call<FoundPerson>('POST', `audit/people/find?${query}`, name);
    console.log(options.json ? JSON.stringify(found) : foundText(found));
    return;
  }
  const request = { ...name, reference: options.reference };
  await show(client, await client.call('POST', `audit/erasures?${query}`, request), options);
}

export async function showErasures(
  id: string | undefined,
  options: AuditOptions & WaitOptions,
): Promise<void> {
  const [query, client] = [auditQuery(options), new AdminClient(options.url)];
  if (id !== undefined)
    return show(
      client,
      await client.call('GET', `audit/erasures/${encodeURIComponent(id)}?${query}`),
      options,
    );
  if (options.wait) throw new UserError('Name the erasure to wait for.');
  const records = await client.list<ErasureView>(
    'audit/erasures',
    Object.fromEntries(new URLSearchParams(query)),
  );
  console.log(
    options.json ? JSON.stringify(records) : records.map(recordLine).join('\n') || 'There is none.',
  );
}

async function show(
  client: AdminClient,
  first: ErasureView,
  { wait, json }: AuditOptions & WaitOptions,
): Promise<void> {
  const record = wait ? await waitFor(client, first, Date.now() + wait * 1000) : first;
  console.log(json ? JSON.stringify(record) : recordText(record));
  if (record.status === 'refused' || (wait && record.status === 'pending')) process.exitCode = 2;
}

/** An erasure outlasts a restart of the instance, and so does the wait for it. */
function waitFor(client: AdminClient, first: ErasureView, deadline: number): Promise<ErasureView> {
  const path = `audit/erasures/${first.id}?site=${first.site}`;
  return withProgress('services done', async (showProgress) => {
    let record = first;
    while (record.status === 'pending' && Date.now() < deadline) {
      showProgress(record.services.filter(({ done }) => done).length, record.services.length);
      await pause(LOOK_EVERY_MS);
      record = await client.call<ErasureView>('GET', path).catch(() => record);
    }
    return record;
  });
}
