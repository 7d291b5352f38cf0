import { answersTo, retry, siteWithForm } from '../support/browser-form';
import { author } from './fixtures';

export function presets(platform) {
  it('s2 wants a name, a valid address and a sum', async () => {
    const site = await siteWithForm(platform, { preset: 's2' });
    const { required, challenge } = (await site.openForm()).body;
    const answers = await answersTo(challenge);
    expect(required).toEqual(['name', 'email']);
    expect(await site.send(answers, { author: { ...author, name: ' ' } })).toMatchObject(retry('name'));
    expect(await site.send(answers, { author: { ...author, email: 'ann' } })).toMatchObject(retry('email'));
    const wrong = { nonce: (await site.challenge()).nonce, answer: '1' };
    expect(await site.send(wrong, { author })).toMatchObject(retry('question'));
    expect(await site.stored()).toBe(0);
    expect((await site.send(answers, { author })).body.status).toBe('visible');
  });

  it('textpattern wants a preview in the last 10 minutes, an address and a new text', async () => {
    const site = await siteWithForm(platform, { preset: 'textpattern' });
    const previewed = async () => (await site.preview()).body.challenge;
    expect(await site.send(undefined, { author })).toMatchObject(retry('preview'));
    expect(await site.send({ nonce: (await site.challenge()).nonce }, { author })).toMatchObject(
      retry('preview'),
    );

    const { nonce, expires_at } = await previewed();
    expect(Math.ceil((Date.parse(expires_at) - Date.now()) / 60_000)).toBe(10);
    expect(await site.send({ nonce })).toMatchObject(retry('email'));
    expect((await site.send({ nonce }, { author })).body.status).toBe('visible');
    expect(await site.send({ nonce }, { author, content: 'More.' })).toMatchObject(retry('nonce'));
    expect(await site.send({ nonce: (await previewed()).nonce }, { author })).toMatchObject(
      retry('duplicate'),
    );
  });
}
