import { readPublicUrl } from '@moderato/settings';
import { admitSampleModerator, DEMO_SLUG, SAMPLES_KEY_NAME, type SetUpRuntime } from '@moderato/sites';
import { DemoClient } from './demo-client';
import { Performance } from './performance';
import { ARTICLES } from './samples/articles';
import { DISCUSSION } from './samples/discussion';
import { TROUBLE } from './samples/trouble';

const KEYS = `admin/sites/${DEMO_SLUG}/keys`;

/** Sends the sample comments through the instance at `url`, once. A run that is cut short is taken up by the next. */
export async function fillDemoSite(url: string, runtime: SetUpRuntime): Promise<void> {
  const link = await admitSampleModerator(runtime);
  if (link === undefined) return;
  const { moderator, accountId } = await signIn(url, link);
  try {
    const { key } = await moderator.call<{ key: string }>('POST', KEYS, { name: SAMPLES_KEY_NAME });
    const site = new DemoClient(url, { authorization: `Bearer ${key}` });
    for (const { id, title, path } of ARTICLES) {
      const address = path && readPublicUrl(runtime.environment) + path;
      await site.attempt('PUT', `targets/article/${id}`, { title, url: address });
    }
    await new Performance(site, moderator).play([...DISCUSSION, ...TROUBLE]);
    await revokeKeys(moderator);
  } finally {
    await moderator.send('DELETE', `admin/staff/accounts/${accountId}`);
  }
}

async function signIn(url: string, link: string): Promise<{ moderator: DemoClient; accountId: string }> {
  const token = new URLSearchParams(new URL(link).hash.slice(1)).get('token');
  const response = await new DemoClient(url).send('POST', 'auth/sign-in/link', { token });
  const [cookie = ''] = response.headers.getSetCookie().map((header) => header.replace(/;.*/, ''));
  const { account } = (await response.json()) as { account: { id: string } };
  return { moderator: new DemoClient(url, { cookie }), accountId: account.id };
}

/** With those that an earlier run has left. */
async function revokeKeys(moderator: DemoClient): Promise<void> {
  const { items } = await moderator.call<{ items: { id: string; name: string | null }[] }>(
    'GET',
    `${KEYS}?page_size=100`,
  );
  for (const { id, name } of items) {
    if (name === SAMPLES_KEY_NAME) await moderator.send('DELETE', `${KEYS}/${id}`);
  }
}
