import { disqus, disqusPost, disqusThread, wxr, wxrComment, wxrPost } from '../test-support/files';
import { read } from '../test-support/read';

const of = (comments, field) => comments.map((comment) => comment[field]);

describe('WordPress', () => {
  const post = (...comments) => wxr(wxrPost(7, comments));

  it('keeps the page, the author, the date and the thread', async () => {
    const author = {
      author: 'Tom &amp; Zo&#235;',
      author_email: 'z@mail.example\n',
      author_IP: '192.0.2.7',
      user_id: 3,
    };
    const comments = [
      wxrComment(1, { ...author, author_url: 'https://z.example/?a=1&copy=2' }),
      wxrComment(2, { parent: 1 }),
    ];
    const file = wxr(
      wxrPost(7, comments, { post_date_gmt: '2014-01-14 17:31:03', comment_status: 'closed' }),
    );
    const { format, comments: found } = await read(file);
    expect(format).toBe('WordPress');
    expect(found).toMatchObject([
      {
        // Whatever changes this id makes a second import add every comment again.
        origin_id: 'c08b5a6c-ab81-df08-27ca-d1663c428430',
        parent_origin_id: null,
        target_id: '7',
        target: { title: 'Post 7', published_at: '2014-01-14T17:31:03.000Z', comments_enabled: false },
        author: {
          id: null,
          name: 'Tom & Zoë',
          email: 'z@mail.example',
          url: 'https://z.example/?a=1&copy=2',
          ip: '192.0.2.7',
        },
        created_at: '2014-04-29T15:21:27.000Z',
      },
      { parent_origin_id: found[0].origin_id, author: { email: null } },
    ]);
    expect((await read(file, { authorIds: 'keep' })).comments[0].author.id).toBe('3');
  });

  it('maps each status, and skips what is no comment', async () => {
    const statuses = ['1', '0', 'spam', 'trash', 'post-trashed', 'odd'].map((approved, at) =>
      wxrComment(at + 1, { approved }),
    );
    const others = [
      { type: 'pingback' },
      { type: 'order_note' },
      { content: '<br>' },
      { date_gmt: 'soon' },
      { id: 1 },
    ];
    const { comments, skipped } = await read(
      post(...statuses, ...others.map((one, at) => wxrComment(at + 10, one))),
    );
    expect(of(comments, 'status')).toEqual(['visible', 'held', 'spam', 'hidden', 'hidden']);
    expect(skipped).toEqual([
      '9 bad_status',
      '10 pingback',
      '11 not_a_comment',
      '12 no_text',
      '13 bad_date',
      '14 duplicate',
    ]);
  });

  it('falls back on the local date, in the given zone', async () => {
    const file = post(wxrComment(1, { date_gmt: '0000-00-00 00:00:00', date: '2014-07-01 12:00:00' }));
    expect((await read(file, { timezone: 'Europe/Prague' })).comments[0].created_at).toBe(
      '2014-07-01T10:00:00.000Z',
    );
  });

  it.each([{ status: 'private' }, { post_password: 'secret' }])(
    'keeps back a post with %o',
    async (fields) => {
      const file = wxr(wxrPost(7, [wxrComment(1)], fields));
      expect(await read(file)).toMatchObject({ comments: [], skipped: ['4 private_page'] });
      expect((await read(file, { privatePages: true })).comments).toHaveLength(1);
    },
  );

  it.each([
    ['path', '/2014/post-7/'],
    ['url', 'https://blog.example/2014/post-7/'],
    ['slug', 'post-7'],
  ])('names targets by %s, and the comments as before', async (targetIdFrom, target_id) => {
    const [{ origin_id }] = (await read(post(wxrComment(1)))).comments;
    expect((await read(post(wxrComment(1)), { targetIdFrom })).comments).toMatchObject([
      { target_id, origin_id },
    ]);
  });
});

describe('Disqus', () => {
  it('joins posts to threads that come before or after, and merges tracked links', async () => {
    const { format, comments, skipped } = await read(
      disqus(
        disqusThread(1, { link: 'https://blog.example/a/?utm_source=feed' }),
        disqusPost(10, {}, { username: 'reader7', isAnonymous: false }),
        disqusPost(11, { thread: 2 }),
        disqusPost(12, { thread: 3 }),
        disqusThread(2, { link: 'https://blog.example/?p=4' }),
      ),
    );
    expect([format, of(comments, 'target_id'), skipped]).toEqual([
      'Disqus',
      ['/a/', '/?p=4'],
      ['6 unknown_page'],
    ]);
    expect(comments[0]).toMatchObject({
      content: 'Post 10',
      author: { id: null, email: null, username: 'reader7' },
    });
  });

  it('drops the text of a deleted post, unless it is spam to learn from', async () => {
    const flags = [{ isDeleted: true }, { isSpam: true }, { isSpam: true, isDeleted: true }, { isSpam: 123 }];
    const { comments, skipped } = await read(
      disqus(disqusThread(1), ...flags.map((one, at) => disqusPost(at + 1, one))),
    );
    expect(comments.map(({ status, content }) => `${status} ${content}`)).toEqual([
      'deleted ',
      'spam Post 2',
      'spam Post 3',
    ]);
    expect(skipped).toEqual(['7 bad_status']);
  });

  it('reads HTML that is in no CDATA section', async () => {
    const post = disqusPost(1).replace(
      /<message>.*<\/message>/,
      '<message><p>A&nbsp;<a href="https://a.example">b</a><br/>c</p></message>',
    );
    expect(of((await read(disqus(disqusThread(1), post))).comments, 'content')).toEqual([
      'A [b](https://a.example)\nc',
    ]);
  });
});

describe('rows', () => {
  it('finds the columns of a WordPress table', async () => {
    const { format, comments } = await read(
      'comment_ID;comment_post_ID;comment_author;comment_date_gmt;comment_content;comment_approved;comment_parent\n' +
        '2;9;Bo;2014-04-29 15:22:00;<b>Yes</b>;0;1.0\n1;9;Al;2014-04-29 15:21:00;Use `<b>x</b>`;1;NULL\n',
      { timezone: 'Asia/Tokyo' },
    );
    expect(format).toBe('CSV');
    expect(comments).toMatchObject([
      {
        target_id: '9',
        target: null,
        status: 'visible',
        content: 'Use `<b>x</b>`',
        created_at: '2014-04-29T15:21:00.000Z',
      },
      { status: 'held', content: '**Yes**', parent_origin_id: comments[0].origin_id },
    ]);
  });

  it.each([
    [{}, 'visible', false],
    [{ status: '' }, 'held', true],
    [{ is_spam: true, status: 'approved' }, 'spam', true],
    [{ is_spam: false, status: 'pending' }, 'held', true],
    [{ label: 'ham' }, 'visible', true],
    [{ approved: false }, 'held', true],
    [{ deleted: true, text: null }, 'deleted', false],
  ])('reads %o as %s', async (fields, status, teaches) => {
    expect((await read(JSON.stringify({ text: 'Hi', ...fields }))).comments).toMatchObject([
      { status, teaches },
    ]);
  });

  it('knows rows with no id or date again, and keeps their order', async () => {
    const file = 'author,text\nAl,One\nBo,One\nAl,One\nAl,Two\n';
    const [first, second] = [await read(file), await read(file)];
    expect(first.skipped).toEqual(['4 duplicate']);
    expect(of(second.comments, 'origin_id')).toEqual(of(first.comments, 'origin_id'));
    expect([...new Set(of(first.comments, 'created_at'))].sort()).toEqual(of(first.comments, 'created_at'));
  });

  it('stops at a date that can be read in two ways', async () => {
    await expect(read('text,date\nHi,01/02/2024\n')).rejects.toThrow(
      /^line 2: "01\/02\/2024" .* --date-order/,
    );
  });

  it('skips a line of an export that the instance would refuse', async () => {
    const line = (changes) =>
      JSON.stringify({
        origin_id: crypto.randomUUID(),
        status: 'visible',
        content: ' <b>As it is</b>',
        author: {},
        ...changes,
      });
    const { comments, skipped } = await read(
      [{ created_at: '2014-04-29 17:00:00+02' }, { status: 'odd' }, { content: 'a\0' }].map(line).join('\n'),
    );
    expect([of(comments, 'content'), skipped]).toEqual([
      [' <b>As it is</b>'],
      ['2 bad_value', '3 bad_value'],
    ]);
  });
});
