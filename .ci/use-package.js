// Runs in a project that has installed the tarball, with the greeting of its first start as the argument.
import { Moderato } from 'moderato/client';
import assert from 'node:assert/strict';

const { url, demo_site } = JSON.parse(process.argv[2] ?? '');

/** @param {string} path */
async function get(path) {
  const response = await fetch(url + path, { headers: { accept: 'text/html' } });
  assert.equal(response.status, 200, path);
  return response.text();
}

const consoleScript = /src="(.+?)"/.exec(await get('/'))?.[1] ?? 'no script';
assert.match(await get(consoleScript), /Moderato/);
assert.match(await get('/widget.js'), /customElements/);
assert.match(await get('/api/docs'), /swagger/i);

const moderato = new Moderato({ url, key: demo_site.api_key, timeoutMs: 20_000 });
/** @param {string} content */
const submit = (content) =>
  moderato.submit({ target_type: 'article', target_id: '1', content, author: { name: crypto.randomUUID() } });

const ham = await submit('The second chart convinced me, though I would like to see the raw numbers.');
// With no link and no listed word, only the model can tell.
const spam = await submit('Check out my channel and subscribe please, I make money online from home');
assert.equal(ham.status, 'visible');
assert.match(spam.status, /held|spam/);
assert.match(String(spam.spam_rules), /model/);
// @ts-expect-error If the package's types were missing, anything would pass.
assert.equal(ham.no_such_field, undefined);

console.log(`The package works on Node ${process.versions.node}.`);
