import { eventually, uniqueName } from '@moderato/testing';
import { HELD_TEXT, problem, SPAM_TEXT, withFixedRules } from '../support/api';

export function policies(platform) {
  const policyOf = (site) => `admin/sites/${site.slug}/policy`;

  it('registers rules for a target type once, and unregisters them once', async () => {
    const site = await platform.createSite();
    const section = `${policyOf(site)}/sections/video`;
    const statuses = async () => {
      await platform.spread(site.slug);
      const answers = await Promise.all(
        ['video', 'article'].map((target_type) => site.submit('Hi.', { target_type })),
      );
      return answers.map(({ body }) => body.status);
    };
    const errors = [{ pointer: '/sections/video/premoderation/mode' }];
    expect(await site.admin.post(section, { premoderation: { mode: 'most' } })).toMatchObject(
      problem(422, 'invalid_policy', { errors }),
    );
    expect(await site.admin.post(section, { premoderation: { mode: 'all' } })).toMatchObject({
      status: 201,
      body: { version: 3 },
    });
    expect(await site.admin.post(section, {})).toMatchObject(problem(409, 'already_registered'));
    expect(await statuses()).toEqual(['held', 'visible']);

    expect((await site.admin.delete(section)).status).toBe(200);
    expect(await site.admin.delete(section)).toMatchObject(problem(404, 'not_registered'));
    expect(await statuses()).toEqual(['visible', 'visible']);
    for (const name of ['__proto__', 'constructor', 'a'.repeat(31)]) {
      expect((await site.admin.post(`${policyOf(site)}/sections/${name}`, {})).status).toBe(422);
    }
  });

  it('applies live rules, and only records those in shadow', async () => {
    const rules = [
      { name: 'strict', when: 'true', action: 'reject', shadow: true },
      {
        name: 'no ads',
        when: "'ads.example' in comment.domains",
        action: 'reject',
        message: 'No ads, please.',
      },
    ];
    const site = await platform.createSite({ rules });
    expect(await site.submit('Try https://ads.example/now')).toMatchObject(
      problem(422, 'refused', { detail: 'No ads, please.' }),
    );
    const { body } = await site.submit();
    expect(body).toMatchObject({
      status: 'visible',
      reasons: expect.arrayContaining([expect.stringMatching(/shadow.*"strict"/)]),
    });
    await eventually(async () => {
      const { items } = (await site.admin.get(`admin/comments/${body.id}/timeline`)).body;
      expect(items[2].data.automatic.facts.matched_rules).toEqual(['strict']);
    });
  });

  it('checks a draft as saving would, and neither stores it nor gives its secret back', async () => {
    const site = await platform.createSite();
    const check = (draft) => site.admin.post(`${policyOf(site)}/check`, draft);
    expect(
      (await check({ preset: 's2', filters: { akismet: { key: 'abc123' } } })).body.effective,
    ).toMatchObject({
      order: ['links', 'akismet'],
      filters: { akismet: { key: '[secret]', timeout_ms: 1500 } },
    });
    expect(await check({ filters: { akismet: { key: '[secret]' } } })).toMatchObject(
      problem(422, 'invalid_policy', { errors: [{ pointer: '/filters/akismet/key' }] }),
    );
    expect((await site.admin.get(policyOf(site))).body.version).toBe(2);
  });

  it('tries a draft policy on a comment, and stores neither', async () => {
    const site = await platform.createSite();
    const dryRun = (body) => site.admin.post(`${policyOf(site)}/dry-run`, body);
    const comment = { content: `${HELD_TEXT} ${uniqueName()}`, author: { id: 'u1' } };
    const draft = withFixedRules({
      thresholds: { hold: 0.65 },
      premoderation: { mode: 'first_timers', approved_needed: 2 },
    });
    expect((await dryRun({ comment })).body).toMatchObject({
      action: 'hold',
      reasons: expect.arrayContaining(['It has 2 listed keywords.']),
    });
    expect(
      (await dryRun({ comment, policy: draft, author_record: { approved: 1 } })).body.reasons[0],
    ).toMatch(/2 approved comments; this one has 1/);
    expect((await dryRun({ comment, policy: draft, author_record: { approved: 2 } })).body.action).toBe(
      'publish',
    );

    expect(await dryRun({ comment, policy: { typo: 1 } })).toMatchObject(
      problem(422, 'invalid_policy', { errors: [{ pointer: '/policy/typo' }] }),
    );
    expect(await dryRun({ comment: { content: 5 } })).toMatchObject(
      problem(422, 'validation_failed', { errors: [{ pointer: '/comment/content' }] }),
    );
    expect([
      (await site.admin.get(policyOf(site))).body.version,
      await platform.tablesWith(comment.content),
    ]).toEqual([2, []]);
  });

  it("counts each filter's reports and its agreement with moderators, by their last word", async () => {
    const site = await platform.createSite({ filters: { akismet: {} } });
    await (await platform.createSite()).submit(SPAM_TEXT);
    const cases = [
      [SPAM_TEXT, 'spam'],
      [HELD_TEXT, 'spam', 'visible'],
      ['Fine.', 'hidden'],
      ['Fine.', 'visible'],
      ['Fine.'],
    ];
    for (const [text, ...rulings] of cases) {
      const { id } = (await site.submit(text)).body;
      for (const status of rulings) await site.rule(id, { status });
    }
    await eventually(async () =>
      expect((await site.admin.get('admin/filters/statistics')).body.items).toMatchObject([
        { filter: 'akismet', reports: 5, statuses: { disabled: 5 }, ruled: 0, agreement: null },
        {
          filter: 'heuristics',
          statuses: { ham: 3, spam: 1, blatant: 1 },
          ruled: 4,
          agreed: 2,
          false_alarms: 1,
          misses: 1,
          agreement: 0.5,
        },
        { filter: 'links', misses: 2 },
        { filter: 'words', misses: 2 },
      ]),
    );
  });

  it.each([
    ['held comments', { notifications: { mail: 'held' } }, 'Fine.', {}, []],
    ['held comments, to the owner too', {}, HELD_TEXT, {}, ['a', 'b', 'owner']],
    ['held comments, but not to the owner', { notifications: { owner: false } }, HELD_TEXT, {}, ['a', 'b']],
    ['held comments, but not to their author', {}, HELD_TEXT, { email: 'A@blog.example' }, ['b', 'owner']],
    ['published comments', {}, 'Fine.', {}, ['a', 'b', 'owner']],
    ['nothing', { notifications: { mail: 'none' } }, HELD_TEXT, {}, []],
    [
      'what a rule names',
      { notifications: { mail: 'none' }, rules: [{ name: 'all', when: 'true', action: 'notify' }] },
      'Fine.',
      {},
      ['a', 'b', 'owner'],
    ],
  ])('mails staff about %s', async (_name, section, text, author, mailboxes) => {
    const notifications = { moderators: ['a@blog.example', 'b@blog.example'] };
    const site = await platform.createSite({ notifications, sections: { post: section } });
    const changes = {
      target_type: 'post',
      target: { owner_email: 'owner@blog.example' },
      author: { name: 'Me', ...author },
    };
    const recipients = async ({ body }) => {
      const query =
        "SELECT split_part(recipient, '@', 1) AS box FROM notification.deliveries WHERE comment_id = $1 ORDER BY 1";
      return (await platform.sql(query, [body.id])).map(({ box }) => box);
    };
    const [answer, later] = [await site.submit(text, changes), await site.submit(HELD_TEXT)];
    await eventually(async () =>
      expect([await recipients(later), await recipients(answer)]).toEqual([['a', 'b'], mailboxes]),
    );
  });

  it('publishes the JSON Schema to anyone', async () => {
    const { body } = await platform.anyone.get('policy-schema.json');
    expect(body.properties.preset.enum).toEqual([
      'balanced',
      's2',
      'adva',
      'textpattern',
      'django',
      'myclub',
    ]);
  });

  it('refuses a private address and an unknown plugin when the policy is saved', async () => {
    const site = await platform.createSite();
    const filters = {
      http: { url: `${platform.url}/healthz`, secret: 'text' },
      mine: { use: 'plugin', plugin: 'absent' },
    };
    const errors = ['/filters/http/url', '/filters/mine/plugin', '/form/fields/0/plugin'].map((pointer) => ({
      pointer,
    }));
    expect(
      await site.admin.put(policyOf(site), { filters, form: { fields: [{ plugin: 'absent' }] } }),
    ).toMatchObject(problem(422, 'invalid_policy', { errors }));
  });
}
