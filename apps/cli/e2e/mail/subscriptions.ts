import { eventually } from '@moderato/testing';
import { randomUUID } from 'node:crypto';
import { HELD_TEXT, problem, SPAM_TEXT } from '../support/api';
import { firstMailTo, linkIn, newAddress, open, postOffice, press, smtp, subjectsTo } from './post-office';

const ARTICLE = { target_type: 'article', target_id: '1' };
const PAGE = { origin: 'https://blog.example' };
const QUOTE = 'SELECT FROM notification.quotes WHERE id = $1';
const quotedTo = (address) => smtp.to(address).flatMap(({ text }) => text.match(/(?<=^> ).*/gm) ?? []);

function multipart(fields) {
  const form = new FormData();
  for (const [name, value] of Object.entries(fields)) form.set(name, value);
  return form;
}

export function subscriptions(platform) {
  const { settled, sendDigests, subscriberOn } = postOffice(platform);

  it('bring nothing until a POST has confirmed them', async () => {
    const site = await platform.createSite({ browser: { origins: [PAGE.origin] } });
    const email = newAddress();
    expect(await site.signedIn({ sub: 'u1', email }, PAGE).post('subscriptions', ARTICLE)).toMatchObject({
      status: 202,
      headers: { 'access-control-allow-origin': PAGE.origin },
    });
    const link = linkIn(await firstMailTo(email), 'Confirm');
    expect((await open(link)).text).toContain('<button>Subscribe</button>');
    await site.submit('Before.');
    await settled(site);
    await press(link);
    await site.submit('After.');
    await settled(site);
    expect(quotedTo(email)).toEqual(['After.']);
  });

  it('mail a first publication once, by policy or by approval, and never to its author', async () => {
    const [site, other] = await Promise.all([platform.createSite(), platform.createSite()]);
    const parent_id = (await site.submit('Parent.')).body.id;
    const [all, replies, member, elsewhere] = await Promise.all([
      subscriberOn(site),
      subscriberOn(site, { comment_id: parent_id }),
      subscriberOn(site, { author: { id: 'u1' } }),
      subscriberOn(other),
    ]);
    await site.server.post('subscriptions', { ...ARTICLE, comment_id: parent_id, email: all });
    await press(linkIn(await firstMailTo(all), 'Confirm'));

    await site.submit('Reply.', { parent_id });
    await site.submit('Typed.', { author: { name: 'Reader', email: all } });
    await site.submit('Signed in.', { author: { id: 'u1' } });
    await site.submit('Another page.', { target_id: '2' });
    await Promise.all([site.submit(SPAM_TEXT), site.submit(`${HELD_TEXT}/never`)]);
    const { id } = (await site.submit(HELD_TEXT)).body;
    for (const status of ['visible', 'hidden', 'visible']) {
      await site.rule(id, { status });
      await settled(site);
    }
    expect([all, replies, member, elsewhere].map((address) => quotedTo(address).sort())).toEqual([
      ['Reply.', 'Signed in.', HELD_TEXT],
      ['Reply.'],
      ['Reply.', HELD_TEXT, 'Typed.'],
      [],
    ]);
  });

  it('mail no edit, not even of what was published before anyone subscribed', async () => {
    const site = await platform.createSite();
    const write = async (text) => (await site.submit(text, { author: { id: 'u1' } })).body.id;
    const earlier = await write('Earlier.');
    const email = await subscriberOn(site);
    const later = await write('Later.');
    await settled(site);
    for (const id of [earlier, later]) {
      expect((await site.server.put(`comments/${id}?user_id=u1`, { content: 'Edited.' })).status).toBe(200);
    }
    await settled(site);
    expect(quotedTo(email)).toEqual(['Later.']);
  });

  it('show what readers see, and no more', async () => {
    const site = await platform.createSite();
    const email = await subscriberOn(site);
    const author = { id: 'u-secret', name: 'Shit', email: 'author@mail.example', ip: '192.0.2.7' };
    await site.submit('What a shit day.', {
      author,
      target: { title: 'Rain', url: 'https://blog.example/1' },
    });
    const mail = await firstMailTo(email);
    expect([subjectsTo(email), linkIn(mail, 'Read the discussion')]).toEqual([
      ['New comment on “Rain”'],
      'https://blog.example/1',
    ]);
    expect(mail.text).toMatch(/^> What a \S*\*\S* day\.$/m);
    expect(mail.text + mail.html).not.toMatch(/shit|u-secret|author@|192\.0\.2|score|mail-links/i);
  });

  it.each([
    ['URL-encoded', (fields) => new URLSearchParams(fields)],
    ['multipart', multipart],
  ])('end with one %s POST, and not with a GET', async (_name, encode) => {
    const site = await platform.createSite();
    const email = await subscriberOn(site);
    await site.submit('First.');
    const lines = (await firstMailTo(email)).headerLines.map(({ line }) => line);
    expect(lines).toContain('List-Unsubscribe-Post: List-Unsubscribe=One-Click');
    const url = /^List-Unsubscribe: <(.+)>$/m.exec(lines.join('\n'))[1];

    expect((await open(url)).text).toContain('<button>Unsubscribe</button>');
    await site.submit('Second.');
    await settled(site);
    const oneClick = (to) => open(to, { method: 'POST', body: encode({ 'List-Unsubscribe': 'One-Click' }) });
    const answers = [await oneClick(url.slice(0, -1)), await oneClick(url), await oneClick(url)];
    expect(answers.map(({ status }) => status)).toEqual([404, 200, 200]);
    await site.submit('Third.');
    await settled(site);
    expect(quotedTo(email)).toEqual(['First.', 'Second.']);
  });

  it("cannot flood a stranger, carry anyone's words, or tell who subscribes", async () => {
    const site = await platform.createSite();
    const subscriber = await subscriberOn(site);
    const stranger = newAddress();
    const spellings = [0, 1, 2, 3, 4, 5].map((n) => stranger.replace('@', `+${n}@`));
    const answers = await Promise.all([
      site.server.post('subscriptions', { ...ARTICLE, email: subscriber }),
      ...spellings.map((email) =>
        site.server.post('subscriptions', { ...ARTICLE, target_id: 'Buy pills', email }),
      ),
    ]);
    expect(answers.map(({ status, body }) => [status, body])).toEqual(
      Array(7).fill([202, { status: 'accepted' }]),
    );
    await settled(site);
    const mails = spellings.flatMap((email) => smtp.to(email));
    expect([mails.length, smtp.to(subscriber).length]).toEqual([3, 0]);
    expect(mails[0].text + mails[0].html).not.toContain('pills');

    const age = `UPDATE notification.subscriptions SET created_at = now() - interval '25 hours' WHERE site = $1`;
    await platform.sql(age, [site.slug]);
    expect((await press(linkIn(mails[0], 'Confirm'))).status).toBe(410);
  });

  it('refuse bad input, other origins, forms, and too many requests', async () => {
    const sections = { closed: { notifications: { subscriptions: false } } };
    const site = await platform.createSite({ browser: { origins: [PAGE.origin] }, sections });
    const ask = (changes, headers = PAGE) =>
      site.visitor.post('subscriptions', { ...ARTICLE, email: 'a@mail.example', ...changes }, headers);
    for (const email of [null, 'a@mail.example, b@mail.example', 'a@mail.example\r\nBcc: b@mail.example']) {
      expect(await ask({ email })).toMatchObject(
        problem(422, 'validation_failed', { errors: [{ pointer: '/email' }] }),
      );
    }
    expect(await ask({ comment_id: '1' })).toMatchObject(problem(422, 'validation_failed'));
    expect(await ask({ author: { id: 'u1' } })).toMatchObject(problem(422, 'validation_failed'));
    expect(await ask({}, { origin: 'https://other.example' })).toMatchObject(
      problem(403, 'origin_not_allowed'),
    );
    expect(await ask({ target_type: 'closed' })).toMatchObject(problem(403, 'subscriptions_off'));
    expect(await ask({}, { ...PAGE, 'content-type': 'application/x-www-form-urlencoded' })).toMatchObject(
      problem(415, 'unsupported_media_type'),
    );
    for (let count = 0; count < 10; count++)
      expect((await ask({ comment_id: randomUUID() })).status).toBe(202);
    expect(await ask()).toMatchObject(problem(429, 'rate_limited'));
  });

  it('turn a flood into one digest, without what was deleted meanwhile', async () => {
    const site = await platform.createSite();
    const email = await subscriberOn(site);
    await Promise.all(Array.from({ length: 14 }, () => site.submit()));
    const { id } = (await site.submit('Regretted.', { author: { id: 'u1' } })).body;
    await settled(site);
    await site.server.delete(`comments/${id}?user_id=u1`);
    await eventually(async () => expect(await platform.sql(QUOTE, [id])).toEqual([]));
    await sendDigests(site);
    expect(subjectsTo(email)).toEqual([...Array(10).fill('New comment'), '4 new comments']);
    expect(smtp.to(email)[10].headers.get('list').unsubscribe.url).toContain('/unsubscribe/');
  });
}
