import { createGateway, readRemoteUpstreams, SERVICE_NAMES, upstreamSetting } from '@moderato/gateway';
import { listen } from '@moderato/http';
import { duringDatabaseOutage, eventually, startHttpStandIn } from '@moderato/testing';
import pg from 'pg';
import { clientFor, problem } from '../support/api';
import { createBlog, FORM, idOf, NO_ANSWER, remark } from './blog';

const HASTY = { MODERATO_AKISMET_WAIT_MS: '300' };

export function outages(platform) {
  let blog;
  beforeAll(async () => {
    blog = await createBlog(platform);
    await platform.restart('intake', { ...HASTY, MODERATO_AKISMET_CALLS_PER_MINUTE: '200' });
  });
  const passes = (fields) => eventually(async () => expect((await blog.check(fields)).body).toBe('false'));

  it('gives no verdict while scoring is down, and has it ready for the recheck', async () => {
    const fields = remark();
    expect(await platform.whileStopped('scoring', () => blog.check(fields))).toMatchObject(NO_ANSWER);
    await passes(fields);
    expect(await blog.stored()).toMatchObject([{ id: idOf(await blog.check(fields)), status: 'visible' }]);
  });

  it('answers while the database makes it wait', async () => {
    const locker = new pg.Client(platform.databaseUrl);
    await locker.connect();
    try {
      await locker.query('BEGIN; LOCK intake.comments');
      expect(await blog.check(remark())).toMatchObject(NO_ANSWER);
    } finally {
      await locker.end();
    }
  });

  it('neither passes a comment nor thanks for feedback while the database is down', async () => {
    await duringDatabaseOutage(platform.databaseUrl, async () => {
      expect(await blog.check(remark())).toMatchObject(NO_ANSWER);
      expect(await blog.call('1.1/submit-spam', remark())).toMatchObject(NO_ANSWER);
    });
    await passes(remark());
  });

  it("limits a site's calls", async () => {
    const busy = await createBlog(platform);
    await eventually(async () => expect((await busy.call('1.1/verify-key')).body).toBe('valid'));
    for (let calls = 0; calls < 200; calls += 20) {
      await Promise.all(Array.from({ length: 20 }, () => busy.call('1.1/verify-key')));
    }
    expect((await busy.call('1.1/verify-key')).headers['x-akismet-debug-help']).toContain(
      'more than 200 calls',
    );
  });

  it("has a cluster's gateway pass the host on, and answer for an intake that hangs", async () => {
    const intake = await startHttpStandIn({ read: (request) => request, reply: () => ({ body: 'false' }) });
    const addresses = Object.fromEntries(SERVICE_NAMES.map((name) => [upstreamSetting(name), intake.url]));
    const upstreams = readRemoteUpstreams(platform.environment.with({ ...addresses, ...HASTY }));
    const gateway = await createGateway(upstreams, platform.logger);
    try {
      const url = await listen(gateway, { host: '127.0.0.1', port: 0 });
      const check = () => clientFor(url).post('/1.1/comment-check', 'blog=x', FORM);
      await eventually(async () => expect((await check()).body).toBe('false'));
      expect(intake.requests[0].headers['x-forwarded-host']).toBe(new URL(url).host);
      let release;
      intake.answerWith(() => new Promise((resolve) => (release = resolve)));
      expect(await check()).toMatchObject(problem(503, 'unavailable'));
      intake.answerWith(undefined);
      release?.();
      await eventually(async () => expect((await check()).body).toBe('false'));
    } finally {
      await Promise.all([gateway.close(), intake.close()]);
    }
  });
}
