import { eventually } from '@moderato/testing';
import { SPAM_TEXT } from '../support/api';
import { oddSpam, ORDINARY } from '../support/lessons';
import { createBlog, idOf, remark } from './blog';

export function feedback(platform) {
  const becomes = (blog, answer, status) =>
    eventually(async () => expect(await blog.statusOf(idOf(answer))).toBe(status));

  it('becomes a ruling and one lesson, of which the last holds, and the audit tells of it', async () => {
    const [blog, fields] = [await createBlog(platform), remark()];
    const answer = await blog.check(fields);
    await blog.report('spam', fields);
    await blog.report('spam', fields);
    await blog.learns({ spam: 1, ham: 0 });
    await blog.report('ham', fields);
    await blog.learns({ spam: 0, ham: 1 });
    await eventually(async () => {
      const { items } = (await blog.admin.get(`admin/comments/${idOf(answer)}/timeline`)).body;
      expect(
        items
          .map(({ summary }) => summary)
          .filter((text) => text.startsWith("The site's"))
          .sort(),
      ).toEqual([
        "The site's server marked the comment as spam, which was visible.",
        "The site's server published the comment, which was spam.",
        "The site's server reported the comment as not spam.",
        "The site's server reported the comment as spam.",
        "The site's server reported the comment as spam.",
      ]);
    });
  });

  it("does not undo a moderator's later ruling when its event comes again", async () => {
    const [blog, fields, other] = [await createBlog(platform), remark(), remark()];
    const [answer, marker] = [await blog.check(fields), await blog.check(other)];
    await blog.report('spam', fields);
    await becomes(blog, answer, 'spam');
    await blog.rule(idOf(answer), { status: 'visible' });
    const archived = "SELECT event FROM audit.events WHERE type = 'comment.labelled' AND site = $1";
    const event = await eventually(async () => (await platform.sql(archived, [blog.slug]))[0].event);
    await platform.publish(event);
    await blog.report('spam', other);
    await becomes(blog, marker, 'spam');
    expect(await blog.caseOf(answer)).toMatchObject({ status: 'visible' });
  });

  it('waits for the first verdict on a comment that was never checked', async () => {
    const blog = await createBlog(platform);
    await platform.whileStopped('scoring', async () => {
      await blog.report('ham', remark(SPAM_TEXT));
      const noted = "SELECT FROM decision.cases WHERE site = $1 AND state ? 'label'";
      await eventually(async () => expect(await platform.sql(noted, [blog.slug])).toHaveLength(1));
    });
    await blog.learns({ spam: 0, ham: 1 });
    await eventually(async () => expect(await blog.stored()).toMatchObject([{ status: 'visible' }]));
  });

  it("teaches the site's model a new kind of spam, and no other site's", async () => {
    const create = () => createBlog(platform, undefined, { preset: 'balanced' });
    const [blog, other] = [await create(), await create()];
    for (let at = 0; at < 4; at++) await blog.report('spam', remark(oddSpam(at)));
    for (const text of ORDINARY) await blog.report('ham', remark(text));
    await blog.learns({ spam: 4, ham: ORDINARY.length });
    const trial = remark(oddSpam(6), { is_test: 'true' });
    await eventually(async () => expect((await blog.check(trial)).body).toBe('true'));
    expect((await other.check(trial)).body).toBe('false');
  });

  it('learns nothing from a test', async () => {
    const blog = await createBlog(platform, undefined, { preset: 'balanced' });
    const test = remark(oddSpam(1), { is_test: '1', user_id: '7' });
    const answer = await blog.check(test);
    await blog.report('spam', test);
    await blog.report('spam', { comment_author: 'akismet-guaranteed-spam' });
    await blog.rule(idOf(answer), { status: 'spam' });
    expect(await blog.stored()).toMatchObject([{ target_type: 'akismet:is_test', author_id: null }]);

    await blog.report('ham', remark());
    await blog.learns({ spam: 0, ham: 1 });
    expect(await platform.sql('SELECT FROM scoring.sightings WHERE comment_id = $1', [idOf(answer)])).toEqual(
      [],
    );
  });
}
