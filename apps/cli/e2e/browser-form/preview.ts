import { problem, SPAM_TEXT } from '../support/api';
import { answersTo, retry } from '../support/browser-form';
import { sitesOn } from './fixtures';

export function preview(platform) {
  const siteWith = sitesOn(platform);

  it('formats, and neither filters nor stores', async () => {
    const site = await siteWith({}, { thresholds: { reject: 0.5 } });
    const { status, body } = await site.preview({ content: `*Well.* ${SPAM_TEXT}`, author: undefined });
    expect([status, body]).toEqual([
      200,
      { content_html: expect.stringContaining('<em>Well.</em>'), challenge: null },
    ]);
    expect(await site.stored()).toBe(0);
    expect(await site.preview({ content: 'a'.repeat(10_001) })).toMatchObject(
      problem(422, 'validation_failed'),
    );
  });

  it('keeps the puzzles of a nonce that is still good, and replaces one that is spent', async () => {
    const site = await siteWith({ forced_preview: true, question: 'arithmetic', proof_of_work: 50 });
    const answers = await answersTo(await site.challenge());
    const { nonce } = (await site.preview({ form: answers })).body.challenge;
    const again = (await site.preview({ form: { nonce } })).body.challenge;
    expect((await site.send({ ...answers, nonce })).status).toBe(201);
    expect(await site.send({ ...answers, nonce: again.nonce })).toMatchObject(retry('nonce'));
    const fresh = (await site.preview({ form: { nonce } })).body.challenge;
    expect((await site.send(await answersTo(fresh))).status).toBe(201);
  });
}
