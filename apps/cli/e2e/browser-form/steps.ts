import { eventually } from '@moderato/testing';
import { times } from '../community/community';
import { answersTo, ORIGIN, retry } from '../support/browser-form';
import { outcomesOf, sitesOn } from './fixtures';

export function steps(platform) {
  const siteWith = sitesOn(platform);

  it("take one guess at the site's own question, and never show its answers", async () => {
    const question = { text: 'Which river?', answers: ['Vltava', 'Moldau'] };
    const site = await siteWith({ question }, { rate_limit: { comments_per_minute: 1 } });
    const { body } = await site.openForm();
    const { nonce } = body.challenge;
    expect(body.challenge.question).toBe('Which river?');
    expect(JSON.stringify(body) + Buffer.from(nonce, 'base64url').toString()).not.toMatch(/vltava|moldau/i);
    expect(await site.send({ nonce, answer: 'Elbe' })).toMatchObject(retry('question'));
    expect(await site.send({ nonce, answer: 'Vltava' })).toMatchObject(retry('nonce'));
    expect((await site.send({ nonce: (await site.challenge()).nonce, answer: ' moldau. ' })).status).toBe(
      201,
    );
  });

  it('answer a filled honeypot as they answer a spent nonce', async () => {
    const site = await siteWith({ honeypot: true });
    const { nonce, honeypot } = await site.challenge();
    expect(honeypot).toMatch(/^\w+$/);
    const [trapped, spent] = [await site.send({ nonce, honeypot: 'Hello' }), await site.send({ nonce })];
    expect(spent).toMatchObject(retry('nonce'));
    expect(trapped.body).toEqual(spent.body);
    expect(await site.stored()).toBe(0);
  });

  it('make a quick visitor wait, with the same nonce', async () => {
    const site = await siteWith({ min_seconds: 300 });
    const { nonce, wait_seconds } = await site.challenge();
    expect(wait_seconds).toBeGreaterThan(200);
    expect(await site.send({ nonce })).toMatchObject(retry('min_time', { wait_seconds: expect.any(Number) }));
    await site.setPolicy({ browser: { origins: [ORIGIN] }, form: { min_seconds: 1 } });
    await eventually(async () => expect((await site.send({ nonce })).status).toBe(201));
  });

  it('take a proof of work once', async () => {
    const site = await siteWith({ proof_of_work: 200 });
    const [right, other] = await times(2, async () => answersTo(await site.challenge()));
    expect(await site.send({ ...other, proof: other.proof + 1 })).toMatchObject(retry('proof_of_work'));
    expect(await site.send({ nonce: (await site.challenge()).nonce })).toMatchObject(retry('proof_of_work'));
    expect(outcomesOf([await site.send(right), await site.send(right)])).toEqual([201, 'nonce']);
  });
}
