import { eventually } from '@moderato/testing';
import { HELD_TEXT, SPAM_TEXT } from '../support/api';
import { BLOG, createBlog, idOf, remark } from './blog';

const RULES = [{ name: 'shouting', when: 'comment.content.contains("!!!")', action: 'reject' }];
const summaryOf = ({ body, headers }) =>
  [body, headers['x-moderato-status'], headers['x-akismet-pro-tip']].filter(Boolean).join(' ');

export function checking(platform) {
  let blog;
  beforeAll(async () => {
    // None of these limits is for comments that the site has already taken.
    const limits = {
      targets: { types: ['article'], must_exist: true },
      content: { min_length: 5, max_length: 100 },
    };
    blog = await createBlog(platform, { ...limits, rules: RULES, rate_limit: { comments_per_minute: 2 } });
  });

  it.each([
    ['false visible', remark()],
    ['true held', remark(HELD_TEXT)],
    ['true spam', remark(SPAM_TEXT)],
    ['true rejected', remark('Look!!!')],
    ['false visible', { comment_type: 'pingback', comment_author_url: 'https://other.example' }],
    ['true spam', remark(`${'Well said. '.repeat(5000)}${SPAM_TEXT}`)],
  ])('answers %s, and shows it to the moderators (%#)', async (expected, fields) => {
    const answer = await blog.check(fields);
    expect(summaryOf(answer)).toBe(expected);
    expect(await blog.caseOf(answer)).toMatchObject({ status: expected.split(' ')[1] });
  });

  it.each([
    ['true spam', { comment_author: 'akismet-guaranteed-spam' }],
    ['true spam', { comment_author_email: 'akismet-guaranteed-spam@example.com' }],
    ['true spam', { comment_author: 'viagra-test-123' }],
    ['false visible', remark(SPAM_TEXT, { user_role: 'editor,administrator' })],
    ['true rejected discard', { is_test: '1', test_discard: '1' }],
    ['true spam', { honeypot_field_name: 'fax', fax: '555' }],
    ['true held', remark('Well said. '.repeat(6000))],
  ])('answers %s without storing it (%#)', async (expected, fields) => {
    const before = await blog.stored();
    expect(summaryOf(await blog.check(fields))).toBe(expected);
    expect(await blog.stored()).toHaveLength(before.length);
  });

  it('records who wrote what, and where', async () => {
    const author = {
      comment_author_email: 'a@mail.example',
      user_ip: '203.0.113.7',
      user_agent: 'Mozilla/5.0',
    };
    const more = {
      user_ID: '7',
      user_role: 'editor',
      comment_type: 'Forum Post',
      honeypot_field_name: 'fax',
      fax: '',
    };
    await blog.check(remark(undefined, { ...author, ...more }));
    expect((await blog.stored()).at(-1)).toMatchObject({
      target_type: 'akismet:forum-post',
      target_id: `${BLOG}/45`,
      author_id: 'akismet:blog.example:7',
      author_role: 'editor',
      author: { email: 'a@mail.example', ip: '203.0.113.7', user_agent: 'Mozilla/5.0' },
    });
  });

  it("takes retries and WordPress's recheck for one comment, and answers with its present status", async () => {
    const first = remark("It\\'s a casino,\r\nso click here: https://a.example ", {
      comment_author_url: 'a.example',
    });
    const tries = await Promise.all([blog.check(first), blog.check(first)]);
    expect(tries.map(summaryOf)).toEqual(['true held', 'true held']);
    await blog.rule(idOf(tries[0]), { status: 'visible' });

    const tidied = {
      comment_content: "It's a casino,\nso click here: https://a.example",
      comment_author_url: 'http://a.example',
    };
    const recheck = () =>
      blog.check({ ...first, ...tidied, comment_type: 'comment', recheck_reason: 'retry' });
    await eventually(async () => expect(summaryOf(await recheck())).toBe('false visible'));
    expect(new Set([...tries, await recheck()].map(idOf)).size).toBe(1);
  });

  it("limits a commenter's address, and neither the server's, its proxy's, a retry nor a recheck", async () => {
    const bodiesOf = async (all) => {
      const bodies = [];
      for (const fields of all)
        bodies.push((await blog.check(fields, { 'x-forwarded-for': '198.51.100.1' })).body);
      return bodies.join();
    };
    const three = (changes) => [1, 2, 3].map(() => remark(undefined, changes));
    const flood = three({ user_ip: '203.0.113.8' });
    expect(await bodiesOf([flood[0], ...flood, flood[1]])).toBe('false,false,false,true,false');
    for (const changes of [
      { user_ip: '198.51.100.1' },
      { user_ip: '172.17.0.1' },
      { user_ip: '203.0.113.8', recheck_reason: 'recheck_queue' },
      { user_ip: '203.0.113.8', comment_date_gmt: '2020-05-01 09:30:00' },
      { user_ip: '203.0.113.8', comment_date_gmt: '2020-05-01T09:30:00+02:00' },
    ]) {
      expect(await bodiesOf(three(changes))).toBe('false,false,false');
    }
  });

  it('has a banned author discarded, also with a text that has passed before', async () => {
    const fields = remark(undefined, { comment_author_email: 'troll@mail.example' });
    expect((await blog.check(fields)).body).toBe('false');
    await blog.admin.post('admin/comments/ban', {
      email: 'troll@mail.example',
      reason: 'Insults',
      duration_hours: 1,
    });
    await eventually(async () => expect(summaryOf(await blog.check(fields))).toBe('true rejected discard'));
  });

  it("shows a contact form's message to no visitor", async () => {
    const id = idOf(
      await blog.check(remark('My phone number is private.', { comment_type: 'contact-form' })),
    );
    const target = new URLSearchParams({ target_type: 'akismet:contact-form', target_id: `${BLOG}/45` });
    for (const list of ['comments', 'comments/threads', 'comments/counts']) {
      expect((await blog.visitor.get(`${list}?${target}`)).status).toBe(422);
    }
    expect((await blog.visitor.get(`comments/${id}`)).body).toEqual({ id, status: 'visible' });
  });

  it('mails nobody, since the site does that', async () => {
    const own = await createBlog(platform, {}, { moderators: ['moderator@blog.example'] });
    const fields = remark(undefined, { user_id: '7', comment_author_email: 'member@mail.example' });
    await own.check(remark(HELD_TEXT));
    await own.rule(idOf(await own.check(fields)), { status: 'hidden' });
    const { id } = (await own.submit(HELD_TEXT)).body;
    const mailed = () =>
      platform.sql('SELECT comment_id FROM notification.deliveries WHERE site = $1', [own.slug]);
    await eventually(async () => expect(await mailed()).toEqual([{ comment_id: id }]));
  });
}
