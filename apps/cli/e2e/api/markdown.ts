import { createEvent } from '@moderato/events';
import { eventually } from '@moderato/testing';
import { HELD_TEXT, problem } from '../support/api';
import { siteWithForm } from '../support/browser-form';

const MASKING = { filters: { words: { mask: { words: ['darn'] } } } };

export function markdown(platform) {
  it('shows the same HTML in the preview, the answer and the thread', async () => {
    const site = await siteWithForm(platform);
    const content = '**Yes**, <b>see</b> [this](https://a.example).';
    const content_html =
      '<p><strong>Yes</strong>, &lt;b&gt;see&lt;/b&gt; <a href="https://a.example" rel="nofollow ugc noopener">this</a>.</p>\n';
    expect((await site.preview({ content })).body).toMatchObject({ content_html });
    expect((await site.send(undefined, { content })).body).toMatchObject({ content, content_html });
    expect((await site.thread()).items).toMatchObject([{ content, content_html }]);
  });

  it("masks the text and the name for readers and the site's key, also after a ruling", async () => {
    const site = await siteWithForm(platform, MASKING);
    const comment = { content: 'Well, *darn* it, darn.', author: { name: 'Darn Reader' } };
    const masked = {
      content: 'Well, ****** it, ****.',
      content_html: '<p>Well, <em>****</em> it, ****.</p>\n',
      user: { name: '**** Reader' },
    };
    expect((await site.send(undefined, comment)).body).toMatchObject(masked);
    const { body } = await site.submit(undefined, comment);
    expect(body).toMatchObject(masked);
    expect((await site.thread()).items).toMatchObject([masked, masked]);

    await site.rule(body.id, { status: 'hidden', revision: 1 });
    await eventually(async () =>
      expect((await site.server.get(`comments/${body.id}`)).body).toMatchObject({
        ...masked,
        status: 'hidden',
      }),
    );
  });

  it('forgets a purged comment, with its idempotency key and its claim against duplicates', async () => {
    const site = await platform.createSite({ form: { refuse_duplicates: true } });
    const other = await platform.createSite();
    const send = () => site.submit(HELD_TEXT, { author: { id: 'u1' } }, { 'idempotency-key': 'k1' });
    const [{ id }, kept] = [(await send()).body, (await other.submit(HELD_TEXT)).body];
    const purgeOf = (comment_id) =>
      createEvent('decision', 'comment.purged', {
        site: site.slug,
        subject: id,
        data: {
          comment_id,
          revision: 1,
          sequence: 4,
          status: 'held',
          by: { kind: 'operator', name: 'operator' },
        },
      });

    await platform.publish(purgeOf(kept.id), purgeOf(id));
    await eventually(async () =>
      expect(await site.server.get(`comments/${id}`)).toMatchObject(problem(404, 'not_found')),
    );
    expect(await other.statusOf(kept.id)).toBe('held');
    expect(await send()).toMatchObject({ status: 201, body: { id: expect.not.stringContaining(id) } });
  });
}
