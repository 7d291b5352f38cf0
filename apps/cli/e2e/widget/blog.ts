import { withPage } from '@moderato/testing';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { ssoToken } from '../support/api';
import { readerOf } from './reader';

const PLAIN_CSS =
  ':root { color-scheme: light dark; background: Canvas } body { max-width: 700px; margin: 16px auto; padding: 0 16px }';

/** The least that the manual asks a page to allow. */
const strictPolicy = (moderato) =>
  `default-src 'none'; script-src ${moderato}; connect-src ${moderato}; img-src 'self' data:; style-src 'self'; ` +
  "form-action 'none'; require-trusted-types-for 'script'; trusted-types 'none'";

/**
 * A new site whose article, on an origin of its own, has the widget. The test opens it with `reader.open()`.
 * A script error, a breach of the page's policy, a request to a third party or a cookie fails the test.
 */
export async function withBlog(platform, { policy = {}, css = PLAIN_CSS } = {}, work) {
  const blog = createServer();
  await once(blog.listen(0, '127.0.0.1'), 'listening');
  const origin = `http://localhost:${blog.address().port}`;
  const withOrigin = (document) => ({ ...document, browser: { origins: [origin], ...document.browser } });
  const site = await platform.createSite(withOrigin(policy));
  site.changePolicy = (document) => site.setPolicy(withOrigin(document));
  site.tokenFor = (claims) => ssoToken(site.sso_secret, claims);
  site.write = async (content, changes) => (await site.submit(content, changes)).body.id;

  blog.on('request', ({ url }, response) => {
    const { pathname, searchParams } = new URL(url, origin);
    if (pathname === '/page.css') return response.setHeader('content-type', 'text/css').end(css);
    if (pathname !== '/') return response.writeHead(404).end();
    const attributes = {
      site: site.slug,
      'target-type': 'article',
      'target-id': '1',
      ...Object.fromEntries(searchParams),
    };
    response.writeHead(200, {
      'content-type': 'text/html; charset=utf-8',
      'content-security-policy': strictPolicy(platform.url),
    });
    response.end(articleWith(platform.url, attributes));
  });

  try {
    await withPage(async (page) => {
      const trouble = watch(page, [origin, platform.url, 'data:']);
      page.setDefaultTimeout(20_000);
      await page.emulateMedia({ reducedMotion: 'reduce' });
      await work({ site, page, origin, trouble, reader: readerOf(page, origin) });
      expect([...trouble, ...(await page.context().cookies())]).toEqual([]);
    });
  } finally {
    blog.close();
  }
}

function articleWith(moderato, attributes) {
  const written = Object.entries(attributes).map(([name, value]) => `${name}="${value}"`);
  return `<!doctype html><html lang="en"><title>An article</title><link rel="stylesheet" href="/page.css">
    <meta name="viewport" content="width=device-width, initial-scale=1">
    <main><h1>An article</h1>
    <moderato-comments ${written.join(' ')}><a slot="sign-in" href="/sign-in">Sign in here</a></moderato-comments>
    </main><script src="${moderato}/widget.js"></script></html>`;
}

function watch(page, ownAddresses) {
  const trouble = [];
  page.on('pageerror', (error) => trouble.push(error.stack));
  page.on('console', (message) => {
    // Chromium logs every refused request.
    if (message.type() === 'error' && !message.text().startsWith('Failed to load'))
      trouble.push(message.text());
  });
  page.on('request', (request) => {
    if (!ownAddresses.some((own) => request.url().startsWith(own))) trouble.push(request.url());
  });
  return trouble;
}
