import type { Checkpoint } from '@moderato/archive';
import { UserError } from '@moderato/settings';
import { AdminClient } from '../../admin/admin-client';
import { auditQuery, type AuditOptions } from '../audit-options';
import { chainsOf } from './chains';

export async function checkpoint(options: AuditOptions & { list?: boolean }): Promise<void> {
  if (!options.list && (options.from ?? options.to)) {
    throw new UserError('A checkpoint is made of the present. --from and --to go with --list.');
  }
  const client = new AdminClient(options.url);
  for (const site of await chainsOf(options)) {
    const query = auditQuery({ ...options, site });
    const checkpoints = options.list
      ? await client.list<Checkpoint>('audit/checkpoints', Object.fromEntries(new URLSearchParams(query)))
      : [await client.call<Checkpoint>('POST', `audit/checkpoints?${query}`)];
    for (const each of checkpoints) console.log(JSON.stringify(each));
  }
}
