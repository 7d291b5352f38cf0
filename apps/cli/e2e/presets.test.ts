import { eventually, uniqueName } from '@moderato/testing';
import { newComment } from './support/api';
import { useOutsideServices } from './support/outside';
import { onBothTransports } from './support/platform';

const outside = useOutsideServices();
const [PLAIN, LINK, HTML] = [
  'Well said.',
  'See https://a.example/page for more.',
  'This is <b>bold</b> of you.',
];
const daysAgo = (days) => ({ published_at: new Date(Date.now() - days * 86_400_000).toISOString() });

function presets(platform) {
  /** A status or a refusal's code, on which the dry run must agree with the real thing. */
  async function outcomeOf(policy, content = PLAIN, { author, ...changes } = {}) {
    const site = await platform.createSite(policy, { url: 'https://blog.example' });
    const comment = newComment(content, {
      author: { name: 'Reader', ip: '192.0.2.1', ...author },
      ...changes,
    });
    const { body } = await site.server.post('comments', comment);
    const tried = (await site.admin.post(`admin/sites/${site.slug}/policy/dry-run`, { comment })).body;
    const outcome = body.code ?? body.status;
    expect(tried.refusal?.code ?? tried.status).toBe(outcome);
    return outcome;
  }

  function akismetSaying(status) {
    outside.akismet.answerWith(status === 'failed' ? 'suspended' : status);
    return status === 'disabled' ? {} : outside.configOf(outside.akismet);
  }

  describe('s2', () => {
    it.each([
      ['ham', 'off', 'held', 'held', 'visible'],
      ['ham', 'on_failure', 'held', 'held', 'visible'],
      ['spam', 'off', 'links_not_allowed', 'held', 'held'],
      ['blatant', 'off', 'links_not_allowed', 'spam', 'spam'],
      ['failed', 'off', 'links_not_allowed', 'visible', 'visible'],
      ['failed', 'on_failure', 'links_not_allowed', 'held', 'held'],
      ['disabled', 'off', 'links_not_allowed', 'visible', 'visible'],
      ['disabled', 'on_failure', 'links_not_allowed', 'held', 'held'],
    ])('%s, premoderation %s: a link is %s, HTML %s, plain text %s', async (status, mode, ...expected) => {
      const policy = { preset: 's2', premoderation: { mode }, filters: { akismet: akismetSaying(status) } };
      expect(await Promise.all([LINK, HTML, PLAIN].map((text) => outcomeOf(policy, text)))).toEqual(expected);
    });

    it.each([
      ['a bare domain is no link', {}, 'Ask at example.com today.', {}, 'visible'],
      ['a link beside a tag is a link', {}, '<a href="https://a.example">here</a>', {}, 'links_not_allowed'],
      [
        'a signed-in moderator is published',
        { mode: 'all' },
        PLAIN,
        { id: 'm', role: 'moderator' },
        'visible',
      ],
      ["a moderator's typed address is not", { mode: 'all' }, PLAIN, { email: 'chief@blog.example' }, 'held'],
    ])('%s', async (_name, premoderation, text, author, outcome) => {
      const policy = { preset: 's2', premoderation, notifications: { moderators: ['chief@blog.example'] } };
      expect(await outcomeOf(policy, text, { author })).toBe(outcome);
    });
  });

  describe('adva', () => {
    it.each([
      ['signed_in', 'u1', 'spam', undefined, 'visible'],
      ['all', undefined, 'spam', undefined, 'visible'],
      ['none', 'u1', 'disabled', undefined, 'held'],
      ['signed_in', undefined, 'disabled', undefined, 'held'],
      ['signed_in', undefined, 'ham', undefined, 'visible'],
      ['signed_in', undefined, 'spam', undefined, 'held'],
      ['signed_in', undefined, 'ham', 'spam', 'held'],
      ['signed_in', undefined, 'ham', 'ham', 'visible'],
      ['signed_in', undefined, 'failed', undefined, 'held'],
      ['signed_in', undefined, 'disabled', { body: ': not an answer' }, 'held'],
    ])(
      'trusting %s, author %s, Akismet %s, Defensio %j: %s',
      async (trust, id, akismet, defensio, outcome) => {
        outside.defensio.answerWith(defensio);
        const filters = {
          trusted_authors: { trust },
          akismet: akismetSaying(akismet),
          ...(defensio && { defensio: outside.configOf(outside.defensio) }),
        };
        expect(await outcomeOf({ preset: 'adva', filters }, PLAIN, { author: { id } })).toBe(outcome);
      },
    );
  });

  describe('textpattern', () => {
    const links = (count) => Array.from({ length: count }, (_, at) => `https://a.example/${at}`).join(' ');
    const keywordsPlugin = { links: { soft_limit: 1, hard_limit: 3 } };

    it.each([
      ['a comment', {}, PLAIN, {}, 'visible'],
      ['with site moderation', { premoderation: { mode: 'all' } }, PLAIN, {}, 'held'],
      [
        'by a signed-in editor',
        { premoderation: { mode: 'all' } },
        PLAIN,
        { author: { id: 'e', role: 'admin' } },
        'visible',
      ],
      ['just under six weeks', {}, PLAIN, { target: daysAgo(41.99) }, 'visible'],
      ['at six weeks', {}, PLAIN, { target: daysAgo(42) }, 'comments_closed'],
      ['never closing', { age: { close_after_days: 0 } }, PLAIN, { target: daysAgo(999) }, 'visible'],
      ['at the soft limit', { filters: keywordsPlugin }, links(1), {}, 'visible'],
      ['over the soft limit', { filters: keywordsPlugin }, links(2), {}, 'held'],
      ['over the hard limit', { filters: keywordsPlugin }, links(4), {}, 'spam'],
    ])('%s', async (_name, policy, text, changes, outcome) => {
      expect(await outcomeOf({ preset: 'textpattern', ...policy }, text, changes)).toBe(outcome);
    });

    it.each([
      ['listed', '192.0.2.10', '127.0.0.2', '', 'address_blocked'],
      ['listed with another code than those asked for', '192.0.2.11', '127.0.0.2', ':4', 'visible'],
      ["answered with the list's error code", '192.0.2.12', '127.255.255.254', '', 'visible'],
    ])('from an address %s', async (_name, ip, code, codes, outcome) => {
      outside.blocklist.list(ip, [code]);
      const filters = { dnsbl: { zones: [outside.blocklist.zone + codes], timeout_ms: 10_000 } };
      expect(await outcomeOf({ preset: 'textpattern', filters }, PLAIN, { author: { ip } })).toBe(outcome);
    });
  });

  describe('django', () => {
    it.each([
      ['no option', {}, 'disabled', undefined, 'visible'],
      ['comments turned off', {}, 'disabled', { comments_enabled: false }, 'comments_closed'],
      ['before close_after', { age: { close_after_days: 30 } }, 'disabled', daysAgo(29.99), 'visible'],
      [
        'at close_after',
        { age: { close_after_days: 30, hold_after_days: 7 } },
        'disabled',
        daysAgo(30),
        'comments_closed',
      ],
      ['before moderate_after', { age: { hold_after_days: 7 } }, 'disabled', daysAgo(6.99), 'visible'],
      ['at moderate_after', { age: { hold_after_days: 7 } }, 'ham', daysAgo(7), 'held'],
      ['a date in the future', { age: { close_after_days: 1 } }, 'disabled', daysAgo(-5), 'visible'],
      ['Akismet says ham', {}, 'ham', undefined, 'visible'],
      ['Akismet says spam', {}, 'spam', undefined, 'held'],
      ['Akismet says blatant spam', {}, 'blatant', undefined, 'held'],
      ['Akismet fails', {}, 'failed', undefined, 'held'],
      ['AlwaysModerate', { premoderation: { mode: 'all' } }, 'ham', undefined, 'held'],
    ])('%s', async (_name, policy, akismet, target, outcome) => {
      const filters = { akismet: akismetSaying(akismet) };
      expect(await outcomeOf({ preset: 'django', ...policy, filters }, LINK, { target })).toBe(outcome);
    });

    it('ModerateFirstTimers trusts an id with an approved comment anywhere on the site, and never a typed name', async () => {
      const policy = { preset: 'django', premoderation: { mode: 'first_timers' } };
      const [site, other] = [await platform.createSite(policy), await platform.createSite(policy)];
      const submit = async (author, on = site) =>
        (await on.submit(PLAIN, { author, target_id: uniqueName() })).body;
      for (const author of [{ id: 'u1', name: 'Regular' }, { name: 'Guest' }]) {
        const first = await submit(author);
        expect(first.status).toBe('held');
        await site.rule(first.id, { status: 'visible' });
      }
      const later = [
        await submit({ id: 'u1' }),
        await submit({ name: 'Regular' }),
        await submit({ name: 'Guest' }),
        await submit({ id: 'u1' }, other),
      ];
      expect(later.map(({ status }) => status)).toEqual(['visible', 'held', 'held', 'held']);
    });
  });

  describe('myclub', () => {
    it.each([
      ['a comment', 'Skvělý článek!', 'visible', 0, []],
      ['a score of 0.5', 'casino and viagra', 'visible', 0.5, ['blacklisted_keyword']],
      [
        'likely spam',
        'casino and viagra at https://a.example',
        'visible',
        0.6,
        ['external_link', 'blacklisted_keyword', 'likely_spam'],
      ],
      [
        'a score of 0.7',
        'CASINO AND VIAGRA',
        'visible',
        0.7,
        ['excessive_caps', 'blacklisted_keyword', 'likely_spam'],
      ],
      ['a score above 0.7', 'casino, viagra, cialis', 'held', 0.75, ['blacklisted_keyword']],
      ['a threat', 'I will kill you.', 'held', 0, ['held_word_threats']],
    ])('%s', async (_name, text, status, spam_score, spam_rules) => {
      const site = await platform.createSite(undefined, { preset: 'myclub' });
      expect((await site.submit(text)).body).toMatchObject({ status, spam_score, spam_rules });
    });

    it.each([
      ['5 characters', 'Hello', 'article', 'validation_failed'],
      ['6 characters', 'Hello!', 'event', 'visible'],
      ['2,000 characters', 'ab'.repeat(1000), 'gallery_album', 'visible'],
      ['2,001 characters', `${'ab'.repeat(1000)}c`, 'youtube_video', 'validation_failed'],
      ['another target type', PLAIN, 'page', 'target_type_not_allowed'],
    ])('%s', async (_name, text, target_type, outcome) => {
      expect(await outcomeOf({ preset: 'myclub' }, text, { target_type })).toBe(outcome);
    });

    it('masks English and Czech for readers, and keeps the text for moderators', async () => {
      const site = await platform.createSite(undefined, { preset: 'myclub' });
      const [written, masked] = ['To je pěkný hovno, oh shit!', 'To je pěkný *****, oh ****!'];
      const { body } = await site.submit(written);
      expect(body).toMatchObject({ status: 'visible', content: masked });
      expect((await site.admin.get(`admin/comments/${body.id}`)).body).toMatchObject({
        content: written,
        masked_content: masked,
      });
      await site.rule(body.id, { status: 'hidden' });
      await site.rule(body.id, { status: 'visible' });
      await eventually(async () => expect((await site.thread()).items).toMatchObject([{ content: masked }]));
    });
  });
}

onBothTransports(presets, outside.settings);
