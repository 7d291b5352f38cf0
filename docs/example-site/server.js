// A site with one article, whose comments go through Moderato. docs/integrating.md says how to start it.
import { Moderato, ModeratoError, signCommenterToken, verifyWebhook, WebhookError } from 'moderato/client';
import { createServer } from 'node:http';
import process from 'node:process';
import { URLSearchParams } from 'node:url';
import { articlePage, widgetPage } from './pages.js';

const { MODERATO_URL = 'http://127.0.0.1:8080', SITE = 'blog', PORT = '3000' } = process.env;
const { API_KEY = '', SSO_SECRET = '', WEBHOOK_SECRET = '' } = process.env;
const MAX_BODY_LENGTH = 1_000_000;
const TARGET = { target_type: 'article', target_id: '1' };
// In place of the user of your own sessions.
const MEMBER = { id: 'u1', name: 'A member' };

const moderato = new Moderato({ url: MODERATO_URL, key: API_KEY });

/** @typedef {import('node:http').IncomingMessage} Request */
/** @typedef {[status: number, html: string]} Reply */

/** @type {Record<string, (request: Request) => Promise<Reply>>} */
const ROUTES = {
  'GET /': async () => [200, await article()],
  'POST /': takeComment,
  'GET /widget': async () => [
    200,
    widgetPage(MODERATO_URL, SITE, await signCommenterToken(SSO_SECRET, MEMBER)),
  ],
  'POST /hooks/moderato': takeWebhook,
};

/** @param {string} [notice] @param {URLSearchParams} [draft] */
async function article(notice, draft) {
  // The article is worth reading without its comments.
  const page = await moderato.comments({ ...TARGET, order: 'newest' }).catch(console.error);
  return articlePage(page?.items, notice, draft);
}

/** @param {Request} request @returns {Promise<Reply>} */
async function takeComment(request) {
  const form = new URLSearchParams(await bodyOf(request));
  const author = {
    name: form.get('name'),
    ip: request.socket.remoteAddress,
    user_agent: request.headers['user-agent'],
  };
  try {
    const { status, shadowed } = await moderato.submit(
      { ...TARGET, content: form.get('content') ?? '', author },
      // A form that is sent twice makes one comment.
      { idempotencyKey: form.get('form_id') ?? undefined },
    );
    // A spammer is not told what gave them away.
    return [
      200,
      await article(status === 'visible' || shadowed ? 'Thank you.' : 'Your comment waits for a moderator.'),
    ];
  } catch (error) {
    if (!(error instanceof ModeratoError)) throw error;
    if (error.code !== 'unavailable') return [error.status, await article(error.message, form)];
    return [503, articlePage(undefined, 'That did not get through. Please send it again.', form)];
  }
}

/** @param {Request} request @returns {Promise<Reply>} */
async function takeWebhook(request) {
  try {
    const event = verifyWebhook(WEBHOOK_SECRET, await bodyOf(request), request.headers);
    // A real site would clear the page from its cache here.
    if (event.type === 'comment.published')
      console.log(`Published on ${event.data.target.id}: ${event.data.comment_id}`);
    return [204, ''];
  } catch (error) {
    if (error instanceof WebhookError) return [400, error.message];
    throw error;
  }
}

/** @param {Request} request */
async function bodyOf(request) {
  let body = '';
  for await (const chunk of request.setEncoding('utf8')) {
    body += chunk;
    if (body.length > MAX_BODY_LENGTH) throw new Error('The body is too large.');
  }
  return body;
}

createServer(async (request, response) => {
  const route = ROUTES[`${request.method} ${request.url?.split('?')[0]}`];
  try {
    const [status, html] = route ? await route(request) : [404, 'There is no such page.'];
    response
      .writeHead(status, { 'content-type': 'text/html; charset=utf-8', 'cache-control': 'no-store' })
      .end(html);
  } catch (error) {
    console.error(error);
    response.writeHead(500).end('Something went wrong.');
  }
}).listen(Number(PORT), '127.0.0.1', () => console.log(`http://127.0.0.1:${PORT}`));
