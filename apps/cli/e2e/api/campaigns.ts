import { eventually, uniqueName } from '@moderato/testing';
import { problem } from '../support/api';

const pitch = (at) =>
  `I was in deep debt until a kind adviser showed me a secret way to triple my savings in three weeks! ${at}`;
const times = (count, make) => Array.from({ length: count }, (_, at) => make(at));

export function campaigns(platform) {
  const newSite = (campaigns = {}) =>
    platform.createSite(
      { filters: { campaigns, heuristics: null }, rate_limit: { comments_per_minute: null } },
      { url: 'https://our-blog.org' },
    );

  async function statusesOf(submissions) {
    const statuses = [];
    for (const submit of submissions) statuses.push((await submit()).body.status);
    return statuses;
  }

  const heldFrom = (first, count) => times(count, (at) => (at + 1 >= first ? 'held' : 'visible'));

  it.each([
    ['one text from many authors', (at) => [pitch(at)], heldFrom(4, 6)],
    [
      'one author on many targets',
      (at) => [pitch(at), { author: { id: 'u1' }, target_id: `${at}` }],
      heldFrom(4, 6),
    ],
    ['one author sending again', (at) => [pitch(at), { author: { id: 'u1' } }], heldFrom(9, 6)],
    ['one domain from many authors', (at) => [`${at} https://www.some-shop.com/${at}`], heldFrom(5, 6)],
    [
      'one domain from its owner',
      (at) => [`${at} https://some-shop.com/${at}`, { author: { id: 'u1' }, target_id: `${at}` }],
      heldFrom(9, 6),
    ],
    [
      "the site's own domain, and a well-known one",
      (at) => [`https://our-blog.org/${at} https://github.com/${at}`],
      heldFrom(9, 6),
    ],
    ['fifty thanks', () => ['Thank you!'], heldFrom(99, 50)],
  ])('judges %s', async (_name, commentAt, expected) => {
    const site = await newSite();
    expect(await statusesOf(expected.map((_, at) => () => site.submit(...commentAt(at))))).toEqual(expected);
  });

  it('finds a campaign that arrives all at once, and remembers it in a new worker', async () => {
    const site = await newSite({ action: 'spam' });
    const answers = await Promise.all(times(30, (at) => site.submit(pitch(at))));
    expect(
      answers.filter(({ body }) => body.spam_rules.includes('campaign_text')).length,
    ).toBeGreaterThanOrEqual(20);
    await platform.restart('scoring');
    expect((await site.submit(pitch(99))).body.status).toBe('spam');
  });

  it('forgets what is older than the window, and what a dry run has seen', async () => {
    const site = await newSite({ text_copies: 2, window_hours: 1 });
    await site.admin.post(`admin/sites/${site.slug}/policy/dry-run`, { comment: { content: pitch(0) } });
    const { id, status } = (await site.submit(pitch(1))).body;
    await platform.sql(
      "UPDATE scoring.sightings SET seen_at = seen_at - interval '61 minutes' WHERE comment_id = $1",
      [id],
    );
    expect([status, ...(await statusesOf([2, 3].map((at) => () => site.submit(pitch(at)))))]).toEqual(
      heldFrom(3, 3),
    );
  });

  it('counts across the sites that opt in, and no others', async () => {
    const [first, second, apart] = [
      await newSite({ share: true }),
      await newSite({ share: true }),
      await newSite(),
    ];
    const order = [apart, apart, first, first, first, apart, second];
    expect(await statusesOf(order.map((site, at) => () => site.submit(pitch(at))))).toEqual(heldFrom(7, 7));
  });

  it("finds and clears a spam's siblings on its own site, but none that a moderator approved", async () => {
    const [site, other] = [await platform.createSite(), await platform.createSite()];
    const idOf = async (text, on = site) => (await on.submit(text, { target_id: uniqueName() })).body.id;
    const [before, source, byDomain, approved] = [
      await idOf(pitch(1)),
      await idOf(`${pitch(2)} https://some-shop.com`),
      await idOf('Have you seen www.some-shop.com/sale yet?'),
      await idOf(pitch(3)),
    ];
    const [unrelated, elsewhere] = [
      await idOf('A good adviser would tell you to pay off the dearest debt first.'),
      await idOf(pitch(4), other),
    ];
    const siblings = `admin/comments/${source}/siblings`;
    expect(await site.admin.post(`${siblings}/clear`)).toMatchObject(problem(409, 'not_spam'));
    await site.rule(source, { status: 'spam' });
    await site.rule(approved, { status: 'visible' });

    expect((await site.admin.get(siblings)).body.items).toMatchObject([
      { id: byDomain, match: 'domain' },
      { id: before, match: 'text' },
    ]);
    expect((await other.admin.get(siblings)).status).toBe(404);
    expect((await site.admin.post(`${siblings}/clear`, { ids: [before, unrelated] })).body).toEqual({
      cleared: 1,
      ids: [before],
      undo: [{ id: before, revision: 1, sequence: 4 }],
    });
    expect((await site.admin.post(`${siblings}/clear`)).body.ids).toEqual([byDomain]);
    await eventually(async () =>
      expect(await Promise.all([before, byDomain, approved, unrelated].map(site.statusOf))).toEqual([
        'spam',
        'spam',
        'visible',
        'visible',
      ]),
    );
    expect(await other.statusOf(elsewhere)).toBe('visible');
  });
}
