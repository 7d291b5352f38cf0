import { retry } from '../support/browser-form';
import { sitesOn } from './fixtures';

export function pluginFields(platform) {
  const siteWith = sitesOn(platform);

  const withField = (options, timeout_ms = 5000) =>
    siteWith({ fields: [{ plugin: 'copy', options, timeout_ms }] });

  it("is checked against its own nonce's secret", async () => {
    const site = await withField({});
    const [first, second] = [await site.challenge(), await site.challenge()];
    expect(first.fields).toEqual([{ name: 'copy', label: expect.stringMatching(/^Type /), image: null }]);
    const fields = { copy: first.fields[0].label.slice(5) };
    expect(await site.send({ nonce: second.nonce, fields })).toMatchObject(retry('field', { field: 'copy' }));
    expect(await site.send({ nonce: (await site.challenge()).nonce })).toMatchObject(retry('field'));
    expect((await site.send({ nonce: first.nonce, fields })).body.status).toBe('visible');
  });

  it.each([
    [{ render: 'throw' }, 0],
    [{ verify: 'throw' }, 1],
    [{ verify: 'hang' }, 1],
  ])('holds the comment when it fails with %j', async (options, shown) => {
    const site = await withField(options, 2000);
    const { nonce, fields } = await site.challenge();
    expect(fields).toHaveLength(shown);
    const { body } = await site.send({ nonce });
    expect((await site.server.get(`comments/${body.id}`)).body).toMatchObject({
      status: 'held',
      reasons: expect.arrayContaining([expect.stringContaining('copy')]),
    });
  });
}
