import { eventually, startAkismet, uniqueName } from '@moderato/testing';
import { problem } from './support/api';
import { useOutsideServices } from './support/outside';
import { onBothTransports } from './support/platform';

const outside = useOutsideServices();
const ASYNC = { prefer: 'respond-async' };
const author = () => ({ name: uniqueName(), ip: '192.0.2.1' });

function outsideServices(platform) {
  const siteWith = (filters) =>
    platform.createSite(
      { filters, rate_limit: { comments_per_minute: null } },
      { url: 'https://blog.example' },
    );
  const reportsOf = async (site, id) =>
    (await site.admin.get(`admin/comments/${id}/filter-reports`)).body.reports;
  const jobsLeft = (site) => platform.sql('SELECT FROM scoring.slow_jobs WHERE site = $1', [site.slug]);

  it('uses a secret, and shows it in no answer, table, event or log', async () => {
    const { akismet } = outside;
    const site = await siteWith({ akismet: outside.configOf(akismet) });
    const policy = `admin/sites/${site.slug}/policy`;
    const answered = (await site.admin.get(policy)).body;
    expect(answered.filters.akismet.key).toBe('[secret]');
    await site.setPolicy(answered);

    akismet.answerWith('spam');
    expect((await site.submit('Hi.', { author: author() })).body.status).toBe('spam');
    expect((await site.admin.post('admin/filters/akismet/verify-key')).body).toEqual({ valid: true });
    expect((await site.admin.post('admin/filters/links/verify-key')).status).toBe(404);
    const tried = await site.admin.post(`${policy}/dry-run`, {
      policy: answered,
      comment: { content: 'Hi.', author: author() },
    });
    expect([tried.body.action, akismet.requests.at(-1).form.is_test]).toEqual([
      'spam',
      expect.stringMatching(/1|true/),
    ]);

    const answers = [
      tried,
      await site.admin.get(`${policy}/versions/3`),
      await site.admin.get(`${policy}/versions/current`),
    ];
    expect(JSON.stringify([answers, platform.logger.lines])).not.toMatch(
      new RegExp(`${akismet.key}|sealed:`),
    );
    expect(await platform.tablesWith(akismet.key)).toEqual([]);

    const moved = { filters: { akismet: { key: '[secret]', base_url: outside.defensio.url } } };
    expect(await site.admin.put(policy, moved)).toMatchObject(
      problem(422, 'invalid_policy', { errors: [{ pointer: '/filters/akismet/key' }] }),
    );
  });

  it('stops the chain where the policy says, and stores every report up to there', async () => {
    const filters = {
      akismet: { ...outside.configOf(outside.akismet), stop_on: ['blatant'] },
      words: { enabled: false },
    };
    const site = await platform.createSite(
      { filters, order: ['words', 'akismet'] },
      { url: 'https://blog.example' },
    );
    outside.akismet.answerWith('blatant');
    expect(await reportsOf(site, (await site.submit('Hi.', { author: author() })).body.id)).toMatchObject([
      { filter: 'words', status: 'disabled' },
      { filter: 'akismet', status: 'blatant', stop: true },
    ]);
  });

  it('reports each spam or ham ruling back once, and no other', async () => {
    const { akismet, defensio } = outside;
    const site = await siteWith({ akismet: outside.configOf(akismet), defensio: outside.configOf(defensio) });
    const content = uniqueName();
    const { id } = (await site.submit(content, { author: author() })).body;
    const timeline = async () => (await site.admin.get(`admin/comments/${id}/timeline`)).body.items;
    const noted = 'SELECT ruled_status FROM scoring.scorings WHERE comment_id = $1';
    defensio.requests.length = 0;

    for (const status of ['spam', 'hidden', 'spam', 'visible', 'held', 'visible']) {
      await site.rule(id, { status });
      await eventually(async () =>
        expect([await platform.sql(noted, [id]), await jobsLeft(site)]).toEqual([
          [{ ruled_status: status }],
          [],
        ]),
      );
    }
    await eventually(async () => expect(await timeline()).toHaveLength(9));
    await platform.publish(...(await timeline()));
    await site.rule(id, { status: 'hidden' });
    await eventually(async () =>
      expect([await platform.sql(noted, [id]), await jobsLeft(site)]).toEqual([
        [{ ruled_status: 'hidden' }],
        [],
      ]),
    );

    const heard = akismet.requests
      .filter(({ form }) => form.comment_content === content)
      .map(({ action }) => action);
    expect(heard).toEqual(['comment-check', 'submit-spam', 'submit-ham']);
    expect(defensio.requests.map(({ action }) => action)).toEqual(['report-false-negatives']);
  });

  it("decides for other sites while one site's endpoint keeps a flood waiting", async () => {
    const stalled = await startAkismet();
    let release;
    const released = new Promise((resolve) => (release = resolve));
    stalled.answerWith(() => released.then(() => 'ham'));
    const slow = await siteWith({ akismet: outside.configOf(stalled) });
    const [quick, local] = [
      await siteWith({ akismet: outside.configOf(outside.akismet) }),
      await siteWith({}),
    ];

    await Promise.all(Array.from({ length: 30 }, () => slow.submit('Hi.', { author: author() }, ASYNC)));
    await eventually(() => expect(stalled.requests).toHaveLength(4));
    for (const site of [quick, local])
      expect((await site.submit('Hi.', { author: author() })).body.status).toBe('visible');
    expect([(await slow.thread()).total, stalled.requests.length]).toEqual([0, 4]);

    const restarted = platform.restart('scoring');
    release();
    await restarted;
    await eventually(async () => expect((await slow.thread()).total).toBe(30));
    expect(stalled.requests).toHaveLength(30);
    await stalled.close();
  });

  it('takes over the jobs of a worker that died, but repeats no feedback that it may have sent', async () => {
    const site = await siteWith({ akismet: outside.configOf(outside.akismet) });
    const content = uniqueName();
    const id = await platform.whileStopped('scoring', async () => {
      const { body } = await site.submit(content, { author: author() }, ASYNC);
      const [event] = await eventually(async () => {
        const { items } = (await site.admin.get(`admin/comments/${body.id}/timeline`)).body;
        expect(items).toHaveLength(1);
        return items;
      });
      const left =
        'INSERT INTO scoring.slow_jobs (id, site, comment_id, task, is_claimed) VALUES ($1, $2, $3, $4, true)';
      await platform.sql(left, [`${body.id}:1`, site.slug, body.id, { kind: 'score', event }]);
      await platform.sql(left, [
        content,
        site.slug,
        body.id,
        { kind: 'feedback', filter: 'akismet', label: 'spam', comment: event.data },
      ]);
      return body.id;
    });
    await eventually(async () =>
      expect([await site.statusOf(id), await jobsLeft(site)]).toEqual(['visible', []]),
    );
    const heard = outside.akismet.requests.filter(({ form }) => form.comment_content === content);
    expect(new Set(heard.map(({ action }) => action))).toEqual(new Set(['comment-check']));
  });
}

onBothTransports(outsideServices, () => ({ ...outside.settings(), MODERATO_SITE_CONCURRENCY: '4' }));
