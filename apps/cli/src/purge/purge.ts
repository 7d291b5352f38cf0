import { oneLine, plural } from '@moderato/text';
import { AdminClient } from '../admin/admin-client';

export interface PurgeOptions {
  url: string;
  site?: string;
  age: number;
  type?: string;
  status?: string[];
  dryRun?: boolean;
  verbose?: boolean;
  json?: boolean;
}

type Purged = Record<
  'id' | 'status' | 'target_type' | 'target_id' | 'author' | 'excerpt' | 'created_at',
  string
>;

export async function purge(options: PurgeOptions): Promise<void> {
  const { dryRun = false, verbose = false, json } = options;
  const client = new AdminClient(options.url);
  const sites =
    options.site === undefined ? await client.list<{ slug: string }>('sites') : [{ slug: options.site }];
  const comments: object[] = [];
  let count = 0;
  try {
    for (const { slug } of sites) {
      for await (const comment of purgeSite(client, slug, options)) {
        count++;
        if (verbose && json) comments.push({ site: slug, ...comment });
        else if (verbose) console.log(describe(slug, comment));
      }
    }
  } finally {
    // Also after a failure: what was deleted before it is gone.
    const sentence = `${dryRun ? 'Would delete' : 'Deleted'} ${plural(count, 'comment')}.`;
    console.log(json ? JSON.stringify({ count, dry_run: dryRun, ...(verbose && { comments }) }) : sentence);
  }
}

async function* purgeSite(client: AdminClient, slug: string, options: PurgeOptions): AsyncGenerator<Purged> {
  const path = `comments/purge${options.dryRun ? '/dry-run' : ''}?site=${encodeURIComponent(slug)}`;
  const selection = { age_days: options.age, type: options.type, statuses: options.status };
  let after: string | null = null;
  do {
    const page: { items: Purged[]; next: string | null } = await client.call('POST', path, {
      ...selection,
      after,
    });
    yield* page.items;
    after = page.next;
  } while (after !== null);
}

function describe(
  site: string,
  { id, created_at, status, target_type, target_id, author, excerpt }: Purged,
): string {
  return oneLine(
    `${id} ${created_at} ${site} ${status} on ${target_type} ${target_id} by ${author}: ${excerpt}`,
  );
}
