import { aSubmittedEvent, duringDatabaseOutage, eventually } from '@moderato/testing';
import { createBlog, NO_ANSWER, remark } from './akismet/blog';
import { HELD_TEXT, OPERATOR_TOKEN, problem } from './support/api';
import { runCommand } from './support/command';
import { onBothTransports } from './support/platform';

const ASYNC = { prefer: 'respond-async' };

function faults(platform) {
  const timelineOf = async (site, id) => (await site.admin.get(`admin/comments/${id}/timeline`)).body.items;
  const deadLetters = async (...args) => {
    const { stdout, stderr } = await runCommand(['dead-letters', ...args], {
      MODERATO_URL: platform.url,
      MODERATO_ADMIN_TOKEN: OPERATOR_TOKEN,
    });
    return args.includes('--json') ? JSON.parse(stdout) : stdout + stderr;
  };
  const openLetters = async () => (await platform.operator.get('admin/dead-letters')).body.items;

  afterEach(() => platform.operator.post('admin/dead-letters/discard'));

  it.each(['scoring', 'decision'])(
    'keeps comments pending while %s is stopped, and decides each once when it is back',
    async (service) => {
      await platform.restart('intake', { MODERATO_VERDICT_WAIT_MS: '200' });
      const ids = [];
      const site = await platform.whileStopped(service, async () => {
        const site = await platform.createSite();
        for (const answer of await Promise.all(Array.from({ length: 10 }, () => site.submit()))) {
          expect(answer).toMatchObject({ status: 202, body: { status: 'pending', spam_score: null } });
          expect(await site.statusOf(answer.body.id)).toBe('pending');
          ids.push(answer.body.id);
        }
        expect((await site.thread()).total).toBe(0);
        expect(await platform.anyone.get('/readyz')).toMatchObject({
          status: 503,
          body: { checks: { [service]: 'down', intake: 'up' } },
        });
        expect((await platform.anyone.get('/readyz?only=intake')).status).toBe(200);
        const route = service === 'scoring' ? `admin/comments/${ids[0]}/filter-reports` : 'admin/comments';
        expect(await site.admin.get(route)).toMatchObject(problem(503, 'unavailable'));
        return site;
      });
      await platform.restart('intake');

      await eventually(async () => expect((await site.thread()).total).toBe(10));
      for (const id of ids) {
        await eventually(async () =>
          expect((await timelineOf(site, id)).map(({ type }) => type)).toEqual([
            'comment.submitted',
            'comment.scored',
            'comment.decided',
          ]),
        );
      }
      expect(
        await platform.sql('SELECT FROM decision.decisions WHERE comment_id = ANY ($1)', [ids]),
      ).toHaveLength(10);
      expect(await openLetters()).toEqual([]);
    },
  );

  it('refuses a site past its backlog, and no other site, until the verdicts come again', async () => {
    await platform.restart('intake', { MODERATO_MAX_BACKLOG: '3' });
    const [busy, quiet, checked] = [await createBlog(platform), await platform.createSite(), remark()];
    await busy.check(checked);
    const author = { id: 'editor' };
    const { body: published } = await busy.submit('A first thought.', { author });
    const retried = () => busy.submit('Hi.', { author: { id: 'u1' } }, { ...ASYNC, 'idempotency-key': 'k' });
    await platform.whileStopped('scoring', async () => {
      const { id } = (await retried()).body;
      await eventually(async () =>
        expect(await busy.submit('Hi.', {}, ASYNC)).toMatchObject({
          ...problem(503, 'overloaded'),
          headers: { 'retry-after': '10' },
        }),
      );
      expect(await retried()).toMatchObject({ status: 202, body: { id } });
      expect(await busy.check(remark())).toMatchObject(NO_ANSWER);
      expect(
        await busy.server.put(`comments/${published.id}`, { content: 'A second thought.', author }),
      ).toMatchObject(problem(503, 'overloaded'));
      await busy.report('ham', checked);
      expect((await quiet.submit('Hi.', {}, ASYNC)).status).toBe(202);
    });
    await eventually(async () => expect((await busy.submit()).status).toBe(201));
    await platform.restart('intake');
  });

  it('changes nothing when old events come again', async () => {
    const site = await platform.createSite();
    await site.setPolicy({ content: { min_length: 3 }, notifications: { moderators: ['all@blog.example'] } });
    const { id } = (await site.submit(HELD_TEXT)).body;
    await site.rule(id, { status: 'visible' });
    await eventually(async () => expect(await timelineOf(site, id)).toHaveLength(4));
    const timeline = await timelineOf(site, id);
    const [{ event: created }] = await platform.sql(
      'SELECT event FROM audit.events WHERE subject = $1 ORDER BY position',
      [site.slug],
    );
    await platform.publish(created, ...timeline.slice(0, 3));

    // With one partition, each consumer is past the repeats once it has seen a later comment.
    const later = (await site.submit(HELD_TEXT)).body;
    await eventually(async () => expect(await timelineOf(site, later.id)).toHaveLength(3));
    const mails = 'SELECT FROM notification.deliveries WHERE site = $1';
    await eventually(async () => expect(await platform.sql(mails, [site.slug])).toHaveLength(2));

    expect(await timelineOf(site, id)).toEqual(timeline);
    expect([await site.statusOf(id), (await site.admin.get(`admin/comments/${id}`)).body.status]).toEqual([
      'visible',
      'visible',
    ]);
    expect((await site.submit('no')).status).toBe(422);
  });

  it('dead-letters garbage and a comment of an unknown site, and goes on', async () => {
    const site = await platform.createSite();
    const garbage = { topic: 'comment.submitted', key: 'key', value: '{"broken' };
    await platform.transport.publish([garbage]);
    await platform.publish(aSubmittedEvent('Hi.', 'unknown'));
    expect((await site.submit()).status).toBe(201);

    await eventually(async () => expect(await openLetters()).toHaveLength(3));
    expect((await deadLetters('list', '--json', '--consumer', 'scoring')).items).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ value: '{"broken', error: expect.stringMatching(/Not JSON/), attempts: 1 }),
        expect.objectContaining({ error: expect.stringMatching(/"unknown" is not known/), attempts: 3 }),
      ]),
    );
    expect(await deadLetters('discard')).toMatch(/--all/);
    expect(await deadLetters('discard', '--all')).toBe('Discarded 3 dead letters.\n');
  });

  it('dead-letters the one event that fails a batch, and decides it when it is redriven', async () => {
    const site = await platform.createSite();
    const ids = await platform.whileStopped('decision', async () => {
      await platform.sql("ALTER TABLE decision.cases ADD CONSTRAINT broken CHECK (target_id <> 'cursed')");
      const answers = await Promise.all(
        ['1', 'cursed', '1', '1'].map((target_id) => site.submit('Hi.', { target_id }, ASYNC)),
      );
      return answers.map(({ body }) => body.id);
    });
    await eventually(async () => expect((await site.thread()).total).toBe(3));
    await eventually(async () =>
      expect(await openLetters()).toMatchObject([{ consumer: 'decision', key: ids[1] }]),
    );
    expect(await deadLetters('list')).toMatch(
      /decision {2}comment.scored\n.*violates check constraint "broken"\n1 dead letter\./,
    );
    expect(await site.statusOf(ids[1])).toBe('pending');

    await platform.sql('ALTER TABLE decision.cases DROP CONSTRAINT broken');
    expect(await deadLetters('redrive', '--json')).toEqual({ redriven: 1, not_intact: 0 });
    await eventually(async () => expect(await site.statusOf(ids[1])).toBe('visible'));
    expect(await openLetters()).toEqual([]);
  });

  it('waits out a database outage, with 503s and no dead letter', async () => {
    const site = await platform.createSite();
    await site.submit();
    await platform.stop('scoring');
    const { id } = (await site.submit('Hi.', {}, ASYNC)).body;
    await platform.start('scoring');
    await duringDatabaseOutage(platform.databaseUrl, async () => {
      expect(await site.submit()).toMatchObject({
        ...problem(503, 'unavailable'),
        headers: { 'retry-after': '2' },
      });
      expect((await platform.anyone.get('/readyz')).status).toBe(503);
      if (!platform.isCluster) return;
      await platform.publish(aSubmittedEvent('During.', site.slug));
      await eventually(() => expect(platform.logger.messages).toContain('Waiting for an outage to end'));
    });
    await eventually(async () => expect(await site.statusOf(id)).toBe('visible'));
    expect((await site.submit()).status).toBe(201);
    expect(await openLetters()).toEqual([]);
  });
}

onBothTransports(faults, () => ({ KAFKA_PARTITIONS: '1' }));
