import { eventually } from '@moderato/testing';
import { HELD_TEXT, problem, SPAM_TEXT } from '../support/api';
import { openDesk } from './desk';

export function listing(platform) {
  it('filters, sorts and counts, for one site or all', async () => {
    const [desk, other] = [await openDesk(platform), await openDesk(platform)];
    const target = { title: 'A title', url: 'https://blog.example/1' };
    const twice = await desk.write('Reported twice.', 'u1', { target });
    const held = await desk.write(HELD_TEXT, 'u2', { target_type: 'video' });
    const once = await desk.write('Reported once.', 'u1', { target_id: '2' });
    const spam = await desk.write(SPAM_TEXT, 'u2');
    const foreign = await other.write(HELD_TEXT);
    await desk.report(twice, 'r1', 'r2');
    await desk.report(once, 'r1');
    await desk.becomes(once, { reports: 1, site: desk.slug, is_edited: false, claim: null });
    await desk.becomes(twice, { reports: 2, target });
    const { created_at, updated_at } = await desk.get(`/${held}`);

    for (const [query, expected] of [
      ['status=held,spam', [spam, held]],
      ['status=held&status=visible&sort=oldest', [twice, held, once]],
      ['reported=true', [twice, once]],
      ['reported=true&sort=newest', [once, twice]],
      ['reported=false&user_id=u2', [spam, held]],
      ['sort=reports', [twice, once, spam, held]],
      ['target_type=article&status=visible,held', [once, twice]],
      ['target_id=1&reported=true', [twice]],
      [`ids=${held},${twice},${foreign}`, [held, twice]],
      [`since=${created_at}`, [spam, once, held]],
      [`before=${created_at}`, [twice]],
      ['target_type=none', []],
      [`site=*&status=held&since=${created_at}`, [foreign, held]],
    ]) {
      const { items, total, total_is_exact } = await desk.get(`?${query}`);
      expect([query, items.map(({ id }) => id), total, total_is_exact]).toEqual([
        query,
        expected,
        expected.length,
        true,
      ]);
    }
    expect(await desk.get('?page=2&page_size=3')).toMatchObject({ total: 4, items: [{ id: twice }] });
    expect(await desk.get('?page=9&user_id=u1')).toMatchObject({ total: 2, items: [] });
    expect(await desk.get('/counts')).toEqual({
      ...{ visible: 2, held: 1, spam: 1, hidden: 0, rejected: 0, deleted: 0, reported: 2 },
      oldest_held_at: updated_at,
      oldest_held_seconds: expect.any(Number),
    });
    expect((await desk.get('/counts?site=*')).held).toBeGreaterThanOrEqual(2);
  });

  it('counts the held comments by how long they have waited', async () => {
    const [desk, other] = [await openDesk(platform), await openDesk(platform)];
    await other.write(HELD_TEXT);
    await desk.write(SPAM_TEXT);
    for (const [at, waited] of ['0', '61 minutes', '2 hours', '30 days'].entries()) {
      const id = await desk.write(HELD_TEXT, `writer${at}`);
      await platform.sql('UPDATE decision.cases SET decided_at = now() - $2::interval WHERE id = $1', [
        id,
        waited,
      ]);
    }
    expect((await desk.get('/waits')).items).toEqual([
      { from_seconds: 0, to_seconds: 900, count: 1 },
      { from_seconds: 900, to_seconds: 3600, count: 0 },
      { from_seconds: 3600, to_seconds: 21_600, count: 2 },
      { from_seconds: 21_600, to_seconds: 86_400, count: 0 },
      { from_seconds: 86_400, to_seconds: 604_800, count: 0 },
      { from_seconds: 604_800, to_seconds: null, count: 1 },
    ]);
  });

  it('searches text and author literally, in any case', async () => {
    const desk = await openDesk(platform);
    const percent = await desk.write('It is 100% ŽLUŤOUČKÝ.', {
      name: 'Straße',
      email: 'Reader@Mail.example',
    });
    const plain = await desk.write('It is 1000 a_b \\ 猫.', { name: 'Other', ip: '192.0.2.7' });
    for (const [q, expected] of [
      ['100%', [percent]],
      ['žluťoučký', [percent]],
      ['STRASSE', [percent]],
      ['reader@mail', [percent]],
      ['_', [plain]],
      ['\\', [plain]],
      ['猫', [plain]],
      ['192.0.2.', [plain]],
      ["it.is' OR true --", []],
      [' ', [plain, percent]],
    ]) {
      expect([q, await desk.ids(`q=${encodeURIComponent(q)}`)]).toEqual([q, expected]);
    }
  });

  it('finds a rare text far down a long list, indexed or not, and bounds the count of a common one', async () => {
    const [desk, other] = [await openDesk(platform), await openDesk(platform)];
    const rare = await desk.write('The quillfeather zq society.');
    await other.write('The quillfeather zq society.');
    await platform.sql(
      `INSERT INTO decision.cases SELECT copy.* FROM decision.cases, generate_series(1, 5100) AS step,
       jsonb_populate_record(cases, jsonb_build_object(
         'id', gen_random_uuid(), 'submitted_at', submitted_at + step * interval '1 second', 'search_text', 'the rest'
       )) AS copy WHERE cases.id = $1`,
      [rare],
    );
    await eventually(async () => expect(await platform.sql('TABLE decision.unindexed')).toEqual([]));
    const found = { total: 1, total_is_exact: true, items: [{ id: rare }] };
    expect(await desk.get('?q=Quillfeather')).toMatchObject(found);
    expect(await desk.get('?q=zq')).toMatchObject(found);
    expect(await desk.get('?q=the')).toMatchObject({ total: 5000, total_is_exact: false });
    expect(await desk.get('')).toMatchObject({ total: 5101, total_is_exact: true });
    await desk.edit(rare, 'The lantern society.');
    expect([await desk.ids('q=lantern'), await desk.ids('q=quillfeather')]).toEqual([[rare], []]);
  });

  it.each([
    'status=held,odd',
    'status=',
    'ids=1',
    'reported=1',
    'since=yesterday',
    'sort=top',
    'q=a&q=b',
    'q=%00',
  ])('refuses ?%s', async (query) => {
    const answer = await platform.operator.get(`admin/comments?site=*&${query}`);
    expect(answer).toMatchObject(problem(422, 'validation_failed'));
  });

  it("shows a comment in its thread, and its author's history", async () => {
    const [desk, other] = [await openDesk(platform), await openDesk(platform)];
    const root = await desk.write('Root.');
    const parent = await desk.write('Parent.', 'u2', { parent_id: root });
    const brood = [];
    for (const at of [0, 1, 2, 3, 4, 5])
      brood.push(await desk.write(`Reply ${at}.`, 'u3', { parent_id: parent }));
    const reply = await desk.write('Below.', 'u2', { parent_id: brood[4] });
    const nextRoot = await desk.write('Another root.');
    await desk.rule(root, { status: 'hidden' });
    const listed = (...ids) => ids.map((id) => ({ id }));

    expect(await desk.get(`/${brood[4]}/context`)).toMatchObject({
      parents: listed(root, parent),
      before: listed(...brood.slice(1, 4)),
      after: listed(brood[5]),
      replies: listed(reply),
    });
    expect(await desk.get(`/${root}/context`)).toMatchObject({ parents: [], after: listed(nextRoot) });
    expect(await desk.get('/author-history?user_id=u1')).toMatchObject({
      signed_in: true,
      record: { approved: 1, taken_down: 1 },
      comments: { visible: 1, hidden: 1, spam: 0 },
      first_comment_at: (await desk.get(`/${root}`)).created_at,
      recent: listed(nextRoot, root),
    });
    expect((await other.get(`/${root}/context`)).code).toBe('not_found');
    expect(await other.get('/author-history?user_id=u1')).toMatchObject({
      record: { taken_down: 0 },
      recent: [],
    });
  });
}
