import { AdminClient } from '../admin/admin-client';
import { writeLines } from '../audit/archive/export';

export interface ExportOptions {
  url: string;
  site: string;
}

export async function exportComments({ url, site }: ExportOptions): Promise<void> {
  await writeLines(pagesOf(new AdminClient(url), site), 'comments');
}

async function* pagesOf(client: AdminClient, site: string): AsyncGenerator<Buffer> {
  const query = new URLSearchParams({ site });
  for (;;) {
    const path = `comments/export?${query.toString()}`;
    const { items, next } = await client.call<{ items: object[]; next: string | null }>('GET', path);
    yield Buffer.from(items.map((item) => `${JSON.stringify(item)}\n`).join(''));
    if (next === null) return;
    query.set('after', next);
  }
}
