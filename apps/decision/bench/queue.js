// Times the queue's routes as a site grows. It fills the database of a throwaway instance with copies of one case.
//   MODERATO_URL=… MODERATO_ADMIN_TOKEN=… DATABASE_URL=… node apps/decision/bench/queue.js 100000 1000000
import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';

const { MODERATO_URL, MODERATO_ADMIN_TOKEN, DATABASE_URL } = process.env;
const SITE = 'bench';
const RUNS = 21;
const STEP = 20_000;
const QUERIES = {
  held: '?status=held',
  counts: '/counts',
  'every status': '',
  'most reported': '?reported=true',
  'all sites, held and spam': '?site=*&status=held,spam',
  'one target': '?target_id=7',
  'one author': '?user_id=u7',
  'a common word': '?q=marker10x',
  'a word in 1 of 100': '?q=marker100x',
  'a word in 1 of 1,000': '?q=marker1000x',
  'a word in the oldest comment': '?q=quillfeather',
};

// Of 100 comments, 2 are held, 10 spam and 1 reported. Each has 30 made-up words, the first of which are the likeliest.
const GROW = `
  INSERT INTO decision.cases SELECT copy.* FROM generate_series($1::integer, $2) AS n, decision.cases, LATERAL (
    SELECT string_agg(translate(abs(hashint4(floor(power(50000, random() + 0 * n))::integer))::text, '0123456789',
                      substr(repeat('etaoinshrdlucmfwypvbgk', 2), 1 + word % 12, 10)), ' ')
           || coalesce((SELECT string_agg(' marker' || every || 'x', '') FROM unnest('{10,100,1000}'::integer[]) AS every
                        WHERE n % every = 3), '') AS text,
           gen_random_uuid() AS id, CASE WHEN n % 50 = 0 THEN 'held' WHEN n % 10 = 1 THEN 'spam' ELSE 'visible' END AS status
    FROM generate_series(1, 30) AS word
  ) AS made, jsonb_populate_record(cases, jsonb_build_object(
    'id', made.id, 'status', made.status, 'search_text', text, 'submitted_at', submitted_at + n * interval '1 second',
    'reports', CASE WHEN n % 100 = 7 THEN 1 + n % 3 ELSE 0 END, 'target_id', (n / 200)::text, 'author_id', 'u' || n % 20000,
    'latest', jsonb_set(latest::jsonb, '{personal,content}', to_jsonb(text)) || jsonb_build_object('status', made.status)
  )) AS copy
  WHERE cases.id = (SELECT id FROM decision.cases WHERE site = '${SITE}' ORDER BY submitted_at LIMIT 1) RETURNING id`;

async function call(path, { token = MODERATO_ADMIN_TOKEN, body } = {}) {
  const url = new URL(`/api/v1/${path}`, MODERATO_URL);
  if (!url.searchParams.has('site')) url.searchParams.set('site', SITE);
  const headers = { authorization: `Bearer ${token}`, 'content-type': 'application/json' };
  const response = await globalThis.fetch(url, {
    headers,
    method: body ? 'POST' : 'GET',
    body: JSON.stringify(body),
  });
  if (!response.ok) throw new Error(`${path}: ${await response.text()}`);
  return response.json();
}

async function medianMs(path) {
  const times = [];
  while (times.length < RUNS) {
    const start = performance.now();
    await call(path);
    times.push(performance.now() - start);
  }
  return Math.round(times.sort((a, b) => a - b)[Math.floor(RUNS / 2)]);
}

async function growTo(size) {
  for (let { total } = await call('admin/comments'); total < size; total += STEP) {
    const statement = `WITH grown AS (${GROW}) INSERT INTO decision.unindexed TABLE grown`;
    await database.query(statement, [total, Math.min(total + STEP, size) - 1]);
  }
  while ((await database.query('SELECT FROM decision.unindexed LIMIT 1')).rowCount > 0) await sleep(1000);
  await database.query('VACUUM ANALYZE decision.cases, decision.trigrams, decision.unindexed');
}

const database = new pg.Client(DATABASE_URL);
await database.connect();
if ((await database.query('SELECT FROM decision.cases WHERE site = $1 LIMIT 1', [SITE])).rowCount === 0) {
  const { api_key: token } = await call('admin/sites', { body: { slug: SITE } });
  const comment = { target_type: 'article', target_id: '0', content: 'Ask for quillfeather.' };
  await call('comments', { token, body: { ...comment, author: { name: 'Reader' } } });
}
const table = {};
for (const size of process.argv.slice(2).map(Number)) {
  await growTo(size);
  for (const [name, query] of Object.entries(QUERIES))
    (table[name] ??= {})[size] = await medianMs(`admin/comments${query}`);
}
console.table(table);
await database.end();
