import { resolvePolicy } from '@moderato/policy';
import { Environment } from '@moderato/settings';
import { shippedModel } from '@moderato/spam-model';
import { aComment } from '@moderato/testing';
import { FilterKit, RecentSightings, runChain } from '../index';

it("follows a change of the site's URL under the same policy", async () => {
  const kit = new FilterKit(new Environment({ MODERATO_SECRET_KEY: 'a-secret-key-for-tests' }));
  const policy = resolvePolicy({ filters: { campaigns: { link_authors: 2 } } });
  const models = { base: shippedModel(), taughtTo: async () => undefined };
  const sightings = new RecentSightings(100);
  let count = 0;
  const isCampaign = async (url) => {
    const chain = kit.chainOf(policy, 'article', { site: { slug: 'blog', url }, models, sightings });
    const comment = aComment('See https://our-own-blog.com/older', {
      author_id: `u${++count}`,
      submitted_at: `2026-01-01T00:00:0${count}.000Z`,
    });
    const { evidence } = await runChain(chain, comment, () => undefined);
    return evidence.some(({ rule }) => rule === 'campaign_domain');
  };

  expect([await isCampaign(null), await isCampaign(null)]).toEqual([false, true]);
  expect(await isCampaign('https://our-own-blog.com')).toBe(false);
});
