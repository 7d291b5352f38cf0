import { randomUUID } from 'node:crypto';
import { HELD_WORD } from './clients/clients';
import { Api } from './rig/api';
import type { Rig } from './rig/rig';

export const SITE = 'chaos';
const RATE_LIMIT = 3;
/** One word decides, so that the clients know each verdict beforehand. */
const POLICY = {
  filters: { model: null, campaigns: null, words: { hold: { words: [HELD_WORD] } } },
  rate_limit: { comments_per_minute: null },
};

async function createSite({ url, operatorToken }: Rig, slug: string, policy: object) {
  const moderator = new Api(url, slug, operatorToken);
  const { api_key } = await moderator.insist<{ api_key: string }>('admin/sites', { body: { slug } });
  await moderator.insist(`admin/sites/${slug}/policy`, { method: 'PUT', body: policy });
  return { moderator, server: new Api(url, slug, api_key) };
}

export async function setUpSites(rig: Rig, webhookUrl: string) {
  const callers = await createSite(rig, SITE, POLICY);
  const events = ['comment.published', 'comment.held', 'comment.hidden'];
  await callers.moderator.insist('admin/webhooks', { body: { kind: 'standard', url: webhookUrl, events } });
  const strict = await createSite(rig, 'strict', { rate_limit: { comments_per_minute: RATE_LIMIT } });

  const isRateLimited = async () => {
    const body = {
      target_type: 'article',
      target_id: '1',
      content: 'Once more.',
      author: { id: randomUUID() },
    };
    const statuses = [];
    while (statuses.length <= RATE_LIMIT)
      statuses.push((await strict.server.send('comments', { body })).status);
    return statuses.findIndex((status) => status > 202) === RATE_LIMIT && statuses.includes(429);
  };
  return { ...callers, isRateLimited };
}
