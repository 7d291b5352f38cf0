import { eventually } from '@moderato/testing';
import { randomUUID } from 'node:crypto';
import { HELD_TEXT, problem } from '../support/api';
import { community, textsOf, times } from './community';

const UNLIMITED = { rate_limit: { comments_per_minute: null } };

export function deleting(platform) {
  const living = async (site) =>
    (await platform.sql(`SELECT FROM intake.comments WHERE site = $1 AND status <> 'deleted'`, [site.slug]))
      .length;
  const inIntake = async (text) =>
    (await platform.tablesWith(text)).filter((name) => /^intake\.(?!outbox)/.test(name));

  /** Copies of a comment below it, `depth` in a chain and `width` side by side: more than a test has time to post. */
  const grow = (id, { depth, width }) =>
    platform.sql(
      `WITH made AS (SELECT gen_random_uuid() AS id, at FROM generate_series(1, $2::integer + $3::integer) AS at),
       linked AS (SELECT id, CASE WHEN at <= $2 THEN lag(id, 1, $1) OVER (ORDER BY at) ELSE $1 END AS parent FROM made)
       INSERT INTO intake.comments
       SELECT copy.* FROM linked, intake.comments AS first,
         jsonb_populate_record(first, jsonb_build_object('id', linked.id, 'parent_id', parent, 'attached_to', parent)) AS copy
       WHERE first.id = $1`,
      [id, depth, width],
    );

  it('takes replies, reactions, reports and revisions along, and leaves no text', async () => {
    const site = await community(platform);
    const [owner, other] = [site.member('u1', { name: 'Quagga' }), site.member('u2')];
    const above = await other.write('Above.');
    const id = await owner.write('Quagga one.', above);
    await owner.edit(id, 'Quagga two.');
    const reply = await other.write('Quagga three.', id);
    const held = await other.write(HELD_TEXT, reply);
    await other.write('Beside.', above);
    await Promise.all([site.member('quagga-fan').react(reply), site.member('quagga-foe').report(id)]);

    expect([(await owner.remove(id)).status, (await owner.remove(id)).status]).toEqual([204, 204]);
    expect(textsOf((await other.list()).items)).toEqual(['Above.', 'Beside.']);
    expect(await other.read(`comments/${reply}`)).toEqual({ id: reply, status: 'deleted' });
    expect(await inIntake('quagga')).toEqual(['intake.members']);
    expect(await site.submit('Late.', { parent_id: reply })).toMatchObject(problem(422, 'unknown_parent'));
    const by = { kind: 'commenter', id: 'u1' };
    await eventually(async () =>
      expect(await Promise.all([id, held].map((one) => site.eventsOf(one, 'comment.deleted')))).toMatchObject(
        [
          [{ revision: 2, previous_status: 'visible', with_comment_id: null, author_id: 'u1', by }],
          [{ revision: 1, previous_status: 'held', with_comment_id: id, author_id: 'u2', by }],
        ],
      ),
    );
  });

  it('is final, whatever decision follows', async () => {
    const site = await community(platform, UNLIMITED);
    const author = site.byKey('u1');
    const [id, witness] = [await author.write(), await author.write(HELD_TEXT)];
    const decided = await eventually(async () => {
      const { items } = (await site.admin.get(`admin/comments/${id}/timeline`)).body;
      expect(items).toHaveLength(3);
      return items.find(({ type }) => type === 'comment.decided');
    });
    await author.remove(id);
    // Under one key, so that the second shows that the first has been handled.
    const late = (comment_id) => ({
      ...decided,
      id: randomUUID(),
      data: { ...decided.data, comment_id, sequence: 9 },
    });
    await platform.publish(late(id), late(witness));
    await site.inIntake(witness, 'visible');
    expect((await site.server.get(`comments/${id}`)).body).toMatchObject({ status: 'deleted', content: '' });
  });

  it('is for the author, moderators and admins', async () => {
    const site = await community(platform);
    const ids = await times(5, () => site.byKey('u1').write());
    const refusals = [site.guest(), site.member('u2', { role: 'fan' }), site.byKey('')].map((one) =>
      one.remove(ids[0]),
    );
    expect((await Promise.all(refusals)).map(({ status }) => status)).toEqual([401, 403, 422]);
    expect(await living(site)).toBe(5);

    await site.member('u3', { role: 'moderator' }).remove(ids[0]);
    await site.byKey('u4', 'admin').remove(ids[1]);
    await site.admin.delete(`comments/${ids[2]}`);
    expect(await living(site)).toBe(2);
    const unknown = randomUUID();
    const { body } = await site.admin.post('admin/comments/delete', { ids: [...ids.slice(2), unknown] });
    expect([body, await living(site)]).toEqual([{ deleted: ids.slice(2).sort(), not_found: [unknown] }, 0]);
    for (const bad of [[], ['7'], Array(101).fill(unknown)]) {
      expect((await site.admin.post('admin/comments/delete', { ids: bad })).status).toBe(422);
    }
  });

  it('misses no reply that arrives meanwhile', async () => {
    const site = await community(platform, UNLIMITED);
    const author = site.byKey('u1');
    const id = await author.write();
    const parents = [id, ...(await times(5, () => author.write('Reply.', id)))];
    const replyUntilRefused = async (parent_id) => {
      let answer;
      do answer = await author.send('More.', { parent_id }, { prefer: 'respond-async' });
      while (answer.status === 202);
      return answer.body.code;
    };
    const replying = Promise.all([...parents, ...parents].map(replyUntilRefused));
    await author.remove(id);
    expect(await replying).toEqual(Array(12).fill('unknown_parent'));
    await eventually(async () => expect(await living(site)).toBe(0));
  });

  it('reaches the end of a tree that is deeper and wider than one step', async () => {
    const site = await community(platform);
    const id = await site.byKey('u1').write();
    await grow(id, { depth: 520, width: 520 });
    expect([await living(site), (await site.byKey('u1').remove(id)).status, await living(site)]).toEqual([
      1041, 204, 0,
    ]);
  });

  it('is finished after a crash', async () => {
    const site = await community(platform);
    const id = await site.byKey('u1').write();
    await grow(id, { depth: 3, width: 3 });
    await platform.whileStopped('intake', () =>
      platform.sql(
        `WITH first AS (UPDATE intake.comments SET status = 'deleted' WHERE id = $1 RETURNING id, site)
         INSERT INTO intake.cascades SELECT id, site, id, '{"kind": "operator", "name": "operator"}' FROM first`,
        [id],
      ),
    );
    await eventually(async () => expect(await living(site)).toBe(0));
    expect(await platform.sql('SELECT FROM intake.cascades WHERE site = $1', [site.slug])).toEqual([]);
  }, 120_000);

  it('reaches past purged comments, of which nothing is left', async () => {
    const site = await community(platform);
    const author = site.byKey('u1');
    const id = await author.write();
    const upper = await author.write('Okapi one.', id);
    const lower = await author.write(HELD_TEXT, upper);
    const below = await author.write('Below.', lower);
    await author.edit(upper, 'Okapi two.');
    await Promise.all([site.byKey('u2').react(upper), site.byKey('okapi-foe').report(upper)]);
    await site.ruleAndSpread(upper, 'hidden');
    await site.admin.post('admin/comments/purge', { age_days: 0 });
    await eventually(async () => expect(await living(site)).toBe(2));
    expect([await inIntake('okapi'), (await author.read('users/u2')).points]).toEqual([[], 0]);
    expect((await author.threads()).items[0].replies).toMatchObject([{ id: below, parent_id: lower }]);
    await author.remove(id);
    expect(await living(site)).toBe(0);
  });
}
