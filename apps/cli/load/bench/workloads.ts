import { pause } from '@moderato/concurrency';
import type { Call } from '../harness/connection';
import type { Instance } from '../harness/instance';
import { saturate, type Workload } from '../harness/traffic';
import type { Setting } from './setting';

export const PAGE_SIZE = 50;
const THREAD = { target_type: 'article', target_id: 'thread' };

export function submitting({ url }: Instance, token: string, { nextComment }: Setting): Workload {
  return {
    url,
    next: () => ({ path: '/api/v1/comments', token, body: nextComment() }),
    // A comment that the policy rejects has its verdict too, and one that is still pending does not.
    counts: ({ status, body }) => status === 201 || (status < 500 && body.includes('"comment_id"')),
  };
}

export function fetching({ url }: Instance, call: Call): Workload {
  return { url, next: () => call, counts: ({ status }) => status === 200 };
}

/** Gives one target more than a page of visible comments, and reads that page as a visitor does. */
export async function readingThread(
  instance: Instance,
  { site, key }: { site: string; key: string },
  setting: Setting,
): Promise<Workload> {
  const query = new URLSearchParams({ site, ...THREAD, page_size: String(PAGE_SIZE) });
  const path = `/api/v1/comments?${query.toString()}`;
  const onThread = submitting(instance, key, {
    ...setting,
    nextComment: () => ({ ...setting.nextComment(), ...THREAD }),
  });
  for (let round = 0; round < 100; round++) {
    await saturate(onThread, { connections: 4, seconds: 60, requests: PAGE_SIZE / 2 });
    await pause(100);
    const { total } = (await (await fetch(instance.url + path)).json()) as { total: number };
    if (total > PAGE_SIZE) return fetching(instance, { path });
  }
  throw new Error('Too few of these comments get published to fill a page.');
}
