import { eventually } from '@moderato/testing';
import pg from 'pg';

export async function finished(client, kind, draft, query = '', headers = {}) {
  const started = await client.post(`admin/audit/${kind}?examples=20${query}`, draft, headers);
  expect(started).toMatchObject({ status: 202 });
  return eventually(async () => {
    const { body } = await client.get(`admin/audit/${kind}/${started.body.id}`);
    expect(body).toMatchObject({ status: 'done', done: body.total });
    return body;
  });
}

export async function backtest(site, draft, query, headers) {
  return (await finished(site.admin, 'backtests', draft, query, headers)).report;
}

/** Resolves once the archive has caught up with these figures. */
export function archived(site, totals) {
  return eventually(async () =>
    expect((await site.admin.get('admin/audit/transparency')).body.totals).toMatchObject(totals),
  );
}

export function changesIn({ changes }) {
  return changes
    .flatMap(({ from, to, examples }) =>
      examples.map((each) => `${each.comment_id} ${each.revision} ${from} ${to}`),
    )
    .sort();
}

/** The same list, from what two sites really decided. */
export function changesBetween(before, after) {
  return before
    .flatMap(({ id, revision, action }, at) =>
      action === after[at].action ? [] : `${id} ${revision} ${action} ${after[at].action}`,
    )
    .sort();
}

/** No run gets anywhere while `work` lasts. */
export async function whileArchiveIsLocked({ databaseUrl }, work) {
  const client = new pg.Client(databaseUrl);
  await client.connect();
  try {
    await client.query('BEGIN; LOCK TABLE audit.activity');
    await work();
  } finally {
    await client.end();
  }
}

export const gapsIn = ({ gaps }) => gaps.filter(({ code }) => code !== 'never_stored');
