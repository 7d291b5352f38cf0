import { HELD_TEXT, newComment, problem, SPAM_TEXT } from './support/api';
import { onBothTransports } from './support/platform';

const origin = 'https://blog.example';
const OPEN = { browser: { origins: [origin] } };

async function recordedAddress(platform) {
  const site = await platform.createSite(OPEN);
  const { body } = await site.visitor.post('comments', newComment(), {
    origin,
    'x-forwarded-for': '203.0.113.1, 192.0.2.7',
  });
  return (await site.admin.get(`admin/comments/${body.id}`)).body.user.ip;
}

onBothTransports((platform) => {
  it('takes no comment without a key until the policy lists the origin', async () => {
    const site = await platform.createSite();
    expect(await site.visitor.post('comments', newComment(), { origin })).toMatchObject(
      problem(403, 'origin_not_allowed'),
    );
    await site.setPolicy(OPEN);
    const allowed = { 'access-control-allow-origin': origin };
    expect(await site.visitor.call('OPTIONS', 'comments', undefined, { origin })).toMatchObject({
      status: 204,
      headers: allowed,
    });
    expect(await site.visitor.post('comments', newComment(), { origin })).toMatchObject({
      status: 201,
      headers: allowed,
    });
    expect(await site.visitor.post('comments', '{', { origin })).toMatchObject({
      status: 400,
      headers: allowed,
    });
    const foreign = await site.visitor.post('comments', newComment(), { origin: 'https://other.example' });
    expect([foreign.status, foreign.headers['access-control-allow-origin']]).toEqual([403, undefined]);
  });

  it('shows a visitor the same for held and spam, and no score', async () => {
    const site = await platform.createSite(OPEN);
    for (const text of [HELD_TEXT, SPAM_TEXT]) {
      const { body, headers } = await site.visitor.post('comments', newComment(text), { origin });
      expect(body).toMatchObject({ status: 'held', content: text });
      expect(Object.keys(body).join()).not.toMatch(/spam|reasons|shadow/);
      expect((await platform.anyone.get(headers.location)).body).toEqual({ id: body.id, status: 'held' });
    }
  });

  it('lets no visitor assert an id, a role or an address', async () => {
    const site = await platform.createSite(OPEN);
    const answer = await site.visitor.post(
      'comments',
      newComment('Hi.', { author: { id: 'admin', role: 'moderator', ip: '192.0.2.1' } }),
      { origin },
    );
    expect(answer.body.errors.map(({ pointer }) => pointer)).toEqual([
      '/author/id',
      '/author/role',
      '/author/ip',
    ]);
  });

  it("takes a role from the site's key only with an id", async () => {
    const site = await platform.createSite({ premoderation: { mode: 'all' } });
    expect(await site.submit('Hi.', { author: { name: 'Ann', role: 'moderator' } })).toMatchObject(
      problem(422, 'validation_failed', { errors: [{ pointer: '/author/role' }] }),
    );
    expect((await site.submit('Hi.', { author: { id: 'u1', role: 'moderator' } })).body.status).toBe(
      'visible',
    );
  });

  it('ignores forwarding headers from a stranger', async () => {
    expect(await recordedAddress(platform)).toBe('127.0.0.1');
  });
});

describe('behind a configured proxy', () => {
  onBothTransports(
    (platform) => {
      it('takes the address that the proxy saw', async () => {
        expect(await recordedAddress(platform)).toBe('192.0.2.7');
      });
    },
    () => ({ MODERATO_TRUSTED_PROXIES: '127.0.0.0/8' }),
  );
});
