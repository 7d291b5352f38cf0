import { randomUUID } from 'node:crypto';

/** @param {string | null | undefined} text */
const escaped = (text) => (text ?? '').replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);

/** @param {string} comments */
const page = (comments) => `<!doctype html>
<html lang="en">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>An example site</title>
<style>
  body { font: 1rem/1.5 system-ui; max-width: 40rem; margin: 2rem auto; padding: 0 1rem }
  label, input, textarea { display: block; box-sizing: border-box; width: 100%; margin-bottom: 0.5rem; font: inherit }
</style>
<h1>An example site</h1>
<p>The same comments, <a href="/">from this site's server</a> or <a href="/widget">in the widget, signed in</a>.</p>
${comments}`;

/**
 * `content_html` is safe as it is. All else that a commenter typed is escaped.
 * @param {import('moderato/client').Answer<'listComments'>['items'] | undefined} comments
 * @param {string} [notice]
 * @param {URLSearchParams} [draft] What was typed, if it has to be sent again.
 */
export function articlePage(comments, notice, draft) {
  const list = comments?.map(({ user, content_html }) => `<h3>${escaped(user.name)}</h3>${content_html}`);
  return page(`<p role="status">${escaped(notice)}</p>
<form method="post">
  <input type="hidden" name="form_id" value="${randomUUID()}">
  <label>Name <input name="name" required value="${escaped(draft?.get('name'))}"></label>
  <label>Comment <textarea name="content" required>${escaped(draft?.get('content'))}</textarea></label>
  <button>Send</button>
</form>
<h2>Comments</h2>
${list?.join('\n') ?? '<p>The comments cannot be shown right now.</p>'}`);
}

/** @param {string} url @param {string} site @param {string} token */
export function widgetPage(url, site, token) {
  return page(`<script src="${escaped(url)}/widget.js" async></script>
<moderato-comments site="${escaped(site)}" target-type="article" target-id="1" token="${token}"></moderato-comments>`);
}
