import { INSTALLATION } from '@moderato/archive';
import { AdminClient } from '../../admin/admin-client';
import type { AuditOptions } from '../audit-options';

/** The one that was named, or else all. */
export async function chainsOf({ url, site }: AuditOptions): Promise<string[]> {
  if (site !== undefined) return [site];
  const sites = await new AdminClient(url).list<{ slug: string }>('sites');
  return [INSTALLATION, ...sites.map(({ slug }) => slug)];
}

export function nameOf(chain: string): string {
  return chain === INSTALLATION ? 'The installation' : `Site ${chain}`;
}
