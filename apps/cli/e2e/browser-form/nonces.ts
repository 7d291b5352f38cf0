import { eventually } from '@moderato/testing';
import { randomUUID } from 'node:crypto';
import { times } from '../community/community';
import { answersTo, retry } from '../support/browser-form';
import { author, outcomesOf, sitesOn } from './fixtures';

export function nonces(platform) {
  const siteWith = sitesOn(platform);

  it('is good for one of many comments at once, and stays spent after a restart', async () => {
    const site = await siteWith({ honeypot: true });
    const [{ nonce }, kept] = [await site.challenge(), await site.challenge()];
    expect(outcomesOf(await times(10, () => site.send({ nonce })))).toEqual([201, ...Array(9).fill('nonce')]);

    const stale = randomUUID();
    await platform.sql(`INSERT INTO intake.spent_nonces VALUES ($1, '', now() - interval '1 hour')`, [stale]);
    await platform.restart('intake');
    await eventually(async () =>
      expect(await platform.sql('SELECT FROM intake.spent_nonces WHERE id = $1', [stale])).toEqual([]),
    );
    expect(await site.send({ nonce })).toMatchObject(retry('nonce'));
    expect((await site.send({ nonce: kept.nonce })).status).toBe(201);
  }, 120_000);

  it('is bound to its site and its target', async () => {
    const [site, other] = [await siteWith({ honeypot: true }), await siteWith({ honeypot: true })];
    const { nonce } = await site.challenge();
    expect(await other.send({ nonce })).toMatchObject(retry('nonce'));
    expect(await site.send({ nonce }, { target_id: '2' })).toMatchObject(retry('nonce'));
    expect((await site.send({ nonce })).status).toBe(201);
  });

  it('serves the retries of one request, and no other request with their key', async () => {
    const site = await siteWith({ question: 'arithmetic' });
    const answers = await answersTo(await site.challenge());
    const send = (form, key) => site.send(form, { author }, { 'idempotency-key': key });
    expect(outcomesOf(await times(8, () => send(answers, 'k1')))).toEqual(Array(8).fill(201));
    expect(await send(answers, 'k2')).toMatchObject(retry('nonce'));
    expect(await site.stored()).toBe(1);

    const next = await answersTo(await site.challenge());
    expect(await send({ ...next, answer: 'no' }, 'k3')).toMatchObject(retry('question'));
    expect(await send(next, 'k3')).toMatchObject(retry('nonce'));
  });
}
